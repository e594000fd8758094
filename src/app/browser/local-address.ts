/** Whether an address with this host leads each computer to itself. */
export function isLocalHost(hostname: string): boolean {
  return /^(?:127(?:\.\d+){3}|0\.0\.0\.0|\[::1\]|(?:.+\.)?localhost)$/.test(hostname);
}
