import { createHash } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { hostname } from 'node:os'
import { resolve } from 'node:path'
import { DckitError } from '../../model/error.js'
import type { ReadSettings } from '../../model/read-settings.js'
import type { Statement } from '../../model/statement.js'
import type { Job } from '../../pipeline/job.js'
import { BUILT_IN_PROFILES } from '../../profiles/built-in.js'
import { filesOf } from '../../profiles/shape-files.js'
import { FILE_NOT_SHARED } from './messages.js'

/** A job for other machines, with absolute file paths, and checksums to verify that a worker sees the same files. */
export interface SharedJob {
  readonly job: Job
  readonly read: Pick<ReadSettings, 'crosswalk' | 'contextMap'>
  readonly checksums: Record<string, string | undefined>
}

export function shareJob(job: Job, { crosswalk, contextMap }: ReadSettings): SharedJob {
  const checksums: SharedJob['checksums'] = {}
  const share = (path: string): string => {
    checksums[resolve(path)] = checksum(path)
    return resolve(path)
  }
  const profile = job.profile && {
    ...job.profile,
    profiles: job.profile.profiles.map((name) =>
      typeof name !== 'string' || BUILT_IN_PROFILES.includes(name.toLowerCase()) ? name : share(name),
    ),
    shapes: job.profile.shapes?.flatMap<string | readonly Statement[]>((shapes) =>
      typeof shapes === 'string' ? filesOf(shapes).map(share) : [shapes],
    ),
  }
  const contexts = contextMap && Object.fromEntries(Object.entries(contextMap).map(([url, path]) => [url, share(path)]))
  return {
    job: { ...job, profile, write: job.write && { ...job.write, contextMap: contexts } },
    read: { crosswalk: crosswalk && share(crosswalk), contextMap: contexts },
    checksums,
  }
}

export function checkSideFiles({ checksums }: SharedJob): void {
  for (const [file, expected] of Object.entries(checksums)) {
    if (checksum(file) !== expected) throw new DckitError(FILE_NOT_SHARED, { host: hostname(), file })
  }
}

function checksum(path: string): string | undefined {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined
  return createHash('sha256').update(readFileSync(path)).digest('hex')
}
