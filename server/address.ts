export const DEFAULT_HOST = '127.0.0.1';
export const DEFAULT_PORT = 4680;

/** Whether a host name or an IP address can only mean this machine. */
export function isLoopback(host: string): boolean {
  return /^(([\w-]+\.)*localhost\.?|(::ffff:)?127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}
