import { buffer, json } from 'node:stream/consumers'
import { type Handler, startWebServer } from '../sources/web-server.ts'

const SERVICE = '/twirp/github.actions.results.api.v1.ArtifactService'

interface Artifact {
  readonly name: string
  readonly type: string
  readonly blocks: Buffer[]
  isFinal: boolean
}

/** A stand-in for the runner's artifact service and its blob storage, as far as `@actions/artifact` uploads to them. */
export async function startArtifactService() {
  const artifacts: Artifact[] = []
  const call =
    (answer: (body) => object): Handler =>
    async (request, response) =>
      response.end(JSON.stringify({ ok: true, ...answer(await json(request)) }))
  const server = await startWebServer({
    otherwise: async (request, response) => {
      const { pathname, searchParams } = new URL(request.url ?? '', server.url)
      const content = await buffer(request)
      if (searchParams.get('comp') === 'block') artifacts[Number(pathname.split('/').at(-1))].blocks.push(content)
      response.writeHead(201).end()
    },
  })
  server.files.set(
    `${SERVICE}/CreateArtifact`,
    call(({ name, mime_type: type }) => {
      const index = artifacts.push({ name, type, blocks: [], isFinal: false }) - 1
      return { signed_upload_url: `${server.url}/account/container/${index}?sig=signature` }
    }),
  )
  server.files.set(
    `${SERVICE}/FinalizeArtifact`,
    call(({ name }) => {
      const index = artifacts.findIndex((one) => one.name === name)
      artifacts[index].isFinal = true
      return { artifact_id: String(index + 1) }
    }),
  )
  const claims = Buffer.from(JSON.stringify({ scp: 'Actions.Results:run:job' })).toString('base64url')
  const env = {
    ACTIONS_RESULTS_URL: server.url,
    ACTIONS_RUNTIME_TOKEN: `e30.${claims}.`,
    // The toolkit takes any other server for GitHub Enterprise Server, and refuses. Only links are made from this one.
    GITHUB_SERVER_URL: 'http://github.localhost',
  }
  return { server, artifacts, env }
}
