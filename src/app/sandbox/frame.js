// This runs in the sandboxed frame, which has no origin. It starts one worker, and hands it the order and the port.
const BOOT = `onmessage = ({ data: { scripts, order }, ports: [port] }) => {
  self.postMessage = (message) => port.postMessage(message);
  try {
    importScripts(...scripts.map((script) => URL.createObjectURL(new Blob([script], { type: 'text/javascript' }))));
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
