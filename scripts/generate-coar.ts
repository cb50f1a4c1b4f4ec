// Writes ontology/coar/ from COAR's SKOS files: node --import tsx scripts/generate-coar.ts FOLDER
// FOLDER holds resource_types.nt, access_rights.nt and version_types.nt, from https://vocabularies.coar-repositories.org/
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Literal, Parser, Store } from 'n3'
import { OWL, RDF, SKOS } from '../src/model/namespaces.js'
import { packageFile } from '../src/platform/package-files.js'

const VOCABULARIES = [
  { source: 'resource_types', file: 'resource-types', path: 'resource_type', title: 'Resource Types 3.2' },
  { source: 'access_rights', file: 'access-rights', path: 'access_right', title: 'Access Rights 1.1' },
  { source: 'version_types', file: 'versions', path: 'version', title: 'Version Types 1.1' },
]
// Portuguese is only recognised, never shown.
const LANGUAGES = ['en', 'es', 'ca', 'pt']
const EXPIRES = 'http://purl.org/coar/resource_type/schema#expires'

function turtle(graph: Store, namespace: string, title: string): string {
  const name = (iri: string): string => iri.replace(namespace, ':')
  const concepts = graph.getSubjects(RDF + 'type', SKOS + 'Concept', null).map(({ value }) => value)
  const blocks = concepts.sort().map((iri) => {
    const labels = (property: string): string[] => {
      const all = graph.getObjects(iri, SKOS + property, null) as Literal[]
      const written = (label: Literal): string => `${JSON.stringify(label.value.trim())}@${label.language}`
      return LANGUAGES.flatMap((tag) =>
        all
          .filter(({ language }) => language === tag)
          .map(written)
          .sort(),
      )
    }
    const facts = Object.entries({
      'skos:broader': graph.getObjects(iri, SKOS + 'broader', null).map(({ value }) => name(value)),
      'owl:deprecated': graph.countQuads(iri, EXPIRES, null, null) > 0 ? ['true'] : [],
      'skos:prefLabel': labels('prefLabel'),
      'skos:altLabel': labels('altLabel'),
    })
    const lines = facts.flatMap(([property, values]) => (values.length > 0 ? `${property} ${values.join(', ')}` : []))
    return `${name(iri)} a skos:Concept ;\n  ${lines.join(' ;\n  ')} .\n`
  })
  return `# Written by scripts/generate-coar.ts. Do not edit.
# The concepts, hierarchy and labels of COAR's ${title}, by the Confederation of Open Access Repositories
# and its editors and translators (CC0 1.0): https://vocabularies.coar-repositories.org/

@prefix : <${namespace}> .
@prefix owl: <${OWL}> .
@prefix skos: <${SKOS}> .

${blocks.join('\n')}`
}

mkdirSync(packageFile('ontology/coar'), { recursive: true })
for (const { source, file, path, title } of VOCABULARIES) {
  const graph = new Store(new Parser().parse(readFileSync(join(process.argv[2]!, `${source}.nt`), 'utf8')))
  writeFileSync(packageFile(`ontology/coar/${file}.ttl`), turtle(graph, `http://purl.org/coar/${path}/`, title))
}
