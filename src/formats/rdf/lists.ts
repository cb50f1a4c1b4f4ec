import { RDF } from '../../model/namespaces.js'
import { namedNode } from '../../model/terms.js'

export const FIRST = namedNode(RDF + 'first')
export const REST = namedNode(RDF + 'rest')
export const NIL = namedNode(RDF + 'nil')
