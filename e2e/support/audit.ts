import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** Controls and text that are cut off with no way to scroll to them, and whatever scrolls sideways. */
export function findClipped(page) {
  return page.evaluate(() => {
    const describe = (element) =>
      `<${element.localName}> ${element.ariaLabel ?? element.textContent.slice(0, 40)}`;
    const isShown = (element) =>
      element.checkVisibility({ opacityProperty: true }) && element.clientWidth > 1;
    const AXES = [
      ['overflowX', 'left', 'right'],
      ['overflowY', 'top', 'bottom'],
    ];

    function isCut(element, [overflow, start, end]) {
      const box = element.getBoundingClientRect();
      const leaves = (frame) => box[start] < frame[start] - 1 || box[end] > frame[end] + 1;
      for (let inner = element; inner !== document.body; inner = inner.parentElement) {
        if (getComputedStyle(inner).position === 'fixed')
          return leaves(new DOMRect(0, 0, innerWidth, innerHeight));
        const style = getComputedStyle(inner.parentElement);
        if (/auto|scroll/.test(style[overflow]) || style.textOverflow === 'ellipsis') return false;
        if (style[overflow] !== 'visible' && leaves(inner.parentElement.getBoundingClientRect())) return true;
      }
      return false;
    }

    function scrollsSideways(element) {
      const isScroller =
        element === document.documentElement || /auto|scroll/.test(getComputedStyle(element).overflowX);
      // Tables and code may be wider than their frame.
      const mayScroll = element.matches('pre, textarea, .cm-scroller, :has(> table, > pre, > [role=grid])');
      return isScroller && !mayScroll && element.scrollWidth > element.clientWidth + 1;
    }

    const parts = [
      ...document.querySelectorAll('button, input, select, h1, h2, h3, p:not(.sr-only *), [role=dialog]'),
    ];
    const cut = parts.filter((part) => isShown(part) && AXES.some((axis) => isCut(part, axis)));
    const wide = [...document.querySelectorAll('*')].filter((part) => isShown(part) && scrollsSideways(part));
    return [
      ...cut.map((part) => `cut off: ${describe(part)}`),
      ...wide.map((part) => `too wide: ${describe(part)}`),
    ];
  });
}

async function findSerious(axe) {
  // The page has no frames, so axe needs no second page to merge their results in.
  const { violations } = await axe.setLegacyMode().analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}

/** What is wrong with the screen as it stands, in both themes. Only colours differ between them. */
export async function audit(page, within = 'html') {
  const switchTheme = () => page.evaluate(() => document.documentElement.classList.toggle('dark'));
  const axe = () => new AxeBuilder({ page }).include(within).options({ resultTypes: ['violations'] });
  const faults = [...(await findClipped(page)), ...(await findSerious(axe()))];
  await switchTheme();
  faults.push(...(await findSerious(axe().withRules(['color-contrast', 'link-in-text-block']))));
  await switchTheme();
  return faults;
}

/** Panels fill in as the worker answers, so this waits until the page reads the same twice. */
export async function untilStill(page) {
  let before = '';
  async function isStill() {
    const now = await page.locator('body').innerText();
    const isSame = now === before;
    before = now;
    return isSame;
  }
  await expect.poll(isStill, { intervals: [100] }).toBe(true);
}
