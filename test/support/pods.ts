export const pods = {
  kind: 'List',
  items: [
    {
      metadata: { name: 'web', labels: { 'app.io/tier': '<a>', b: 'x' } },
      spec: { ports: [80, 443], memory: '1Gi', load: 1234567.5, rank: 10 },
    },
    {
      metadata: { name: 'db-é' },
      spec: { ports: [], memory: '500Mi', load: 0.00001, rank: 9, node: null, ready: true },
    },
    { metadata: { name: 'job' }, spec: { ports: [22], memory: '2G', load: 0.5 } },
  ],
};
