// This runs in the sandboxed frame, which has no origin. It starts one worker, and hands it the order and the port.
// The scripts become data: addresses, since WebKit reads no blob in a worker without an origin. Only what must be
// is escaped, which keeps the longest under Chromium's limit of 2 MB for an address.
const BOOT = `onmessage = ({ data: { scripts, order }, ports: [port] }) => {
  self.postMessage = (message) => port.postMessage(message);
  try {
    for (const script of scripts) {
      const text = new TextDecoder().decode(script).replace(/[%#?]|[^ -~]/gu, encodeURIComponent);
      importScripts('data:text/javascript;charset=utf-8,' + text);
    }
    port.onmessage = onmessage;
    onmessage({ data: order });
  } catch (error) {
    postMessage(['crashed', String(error)]);
  }
};`;

addEventListener(
  'message',
  ({ data, ports: [port, alarm] }) => {
    const worker = new Worker(`data:text/javascript,${encodeURIComponent(BOOT)}`);
    worker.onerror = ({ message }) => alarm.postMessage(['crashed', message]);
    worker.postMessage(data, [port, ...data.scripts, ...Object.values(data.order.files)]);
  },
  { once: true },
);
