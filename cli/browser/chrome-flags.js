// Plain JavaScript, because the Playwright configuration loads it unbundled.

/** Chrome would load these pages for the address bar of every window, which nobody sees. */
const ADDRESS_BAR = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup'];

/** A process that Chrome starts for the next tab. Each page here has a profile of its own, and cannot use it. */
const SPARE_PROCESS = 'SpareRendererForSitePerProcess';

/** Chrome takes one list of features, so ours repeats those that Playwright turns off. */
const PLAYWRIGHT = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

export const CHROME_FLAGS = [`--disable-features=${[...ADDRESS_BAR, SPARE_PROCESS, ...PLAYWRIGHT]}`];
