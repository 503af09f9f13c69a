// The sandboxed frame's only script. The worker that it starts inherits its opaque origin and its policy.
self.addEventListener(
  'message',
  ({ data, ports }: MessageEvent<string>) => {
    const worker = new Worker(URL.createObjectURL(new Blob([data], { type: 'text/javascript' })));
    // The runner reports errors itself, so this one is a script that could not start.
    worker.onerror = ({ message }) => ports[1].postMessage(message);
    worker.postMessage(undefined, [ports[0]]);
  },
  { once: true },
);
