/** What a worker offers: functions of one argument, by name. */
export type Service = Record<string, (input: never) => unknown>;

export type Reply = { readonly output: unknown } | { readonly failure: string } | 'ready';

/** The worker's side of a `WorkerClient`. */
export function serve(service: Service): void {
  const reply = (message: Reply) => postMessage(message);
  addEventListener('message', ({ data: { method, input } }: MessageEvent<{ method: string; input: never }>) => {
    try {
      reply({ output: service[method]?.(input) });
    } catch (error) {
      reply({ failure: error instanceof Error ? error.message : String(error) });
    }
  });
  reply('ready');
}
