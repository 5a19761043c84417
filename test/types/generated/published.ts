/** A module that exports types that other people wrote, as `Root0`, `Root1` and so on. */
export const PUBLISHED = [
  "import('kubernetes-types/apps/v1.js').Deployment",
  "import('fhir/r4.js').Observation",
  "import('aws-lambda').APIGatewayProxyEventV2",
  "import('aws-lambda').DynamoDBStreamEvent",
  "import('@octokit/webhooks-types').IssuesEvent",
  "import('openapi-types').OpenAPIV3.Document",
  "import('geojson').FeatureCollection",
  "import('estree').Program",
  "import('har-format').Har",
  "import('sarif').Log",
  "import('mdast').Root",
  "import('hast').Root",
]
  .map((type, position) => `export type Root${position} = ${type};`)
  .join('\n');
