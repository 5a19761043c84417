export interface Sample {
  readonly name: string;
  readonly json: string;
  readonly queries: readonly [string, ...string[]];
  readonly legacyQueries: readonly [string, ...string[]];
}

export const SAMPLES: readonly [Sample, ...Sample[]] = [
  {
    name: 'Bookshop',
    json: `{
  "budget": 15,
  "store": {
    "book": [
      {
        "title": "Emma",
        "author": "Jane Austen",
        "price": 8,
        "tags": ["novel", "comedy"]
      },
      {
        "title": "Ulysses",
        "author": "James Joyce",
        "price": 25,
        "isbn": "0-1",
        "tags": ["novel"]
      },
      {
        "title": "Odes",
        "author": "John Keats",
        "price": 12,
        "isbn": "0-2",
        "tags": ["poetry"]
      }
    ],
    "bicycle": { "color": "red", "price": 399 }
  }
}`,
    queries: [
      '$.store.book[?@.price < $.budget].title',
      '$..price',
      '$.store.book[-1]',
      '$..book[?@.isbn]',
      "$..book[?search(@.author, 'Ja')].author",
    ],
    legacyQueries: ['$..book[(@.length-1)].title', "$..book[?(@.tags.includes('novel'))].title", '$.store.*~'],
  },
  {
    name: 'Event log',
    json: `[
  { "type": "login", "id": 9007199254740993, "user": "u-17" },
  {
    "type": "purchase",
    "id": 9007199254740995,
    "user": "u-17",
    "total": 42.5,
    "items": [{ "sku": "tea", "count": 2 }, { "sku": "pot", "count": 1 }]
  },
  { "type": "error", "id": 9007199254740997, "status": 503, "retry": true },
  { "type": "login", "id": 9007199254740999, "user": "u-4" }
]`,
    queries: [
      "$[?@.type == 'purchase']",
      '$[?@.id == 9007199254740993]',
      '$[?!@.user].status',
      '$..items[?@.count > 1].sku',
    ],
    legacyQueries: ["$[?(@.type === 'login')].user", '$..[?(@.count > 1)]^', '$.length'],
  },
  {
    name: 'Deployment',
    json: `{
  "metadata": {
    "name": "shop",
    "labels": { "app.kubernetes.io/name": "shop", "cost-center": "retail" }
  },
  "spec": {
    "replicas": 3,
    "containers": [
      {
        "name": "web",
        "image": "example.com/shop/web:2.4.1",
        "ports": [{ "port": 80 }, { "port": 443, "tls": true }]
      },
      {
        "name": "metrics",
        "image": "example.com/shop/metrics:latest",
        "ports": [{ "port": 9090 }]
      }
    ]
  }
}`,
    queries: [
      "$.spec.containers[?match(@.image, '.*:latest')].name",
      "$.metadata.labels['cost-center']",
      '$..containers[?@.ports[?@.tls]].name',
      '$..ports[:1].port',
    ],
    legacyQueries: ['metadata.labels.cost-center', "$..containers[?(@.image.endsWith(':latest'))].name"],
  },
];
