import type { VNode } from 'preact'
import texts from '#locales/workbench'
import type { FindingGroup } from '../protocol.js'
import { Fold, Paged } from './parts.js'
import { figure, placeOf, say } from './words.js'

/** Each kind of finding under its first message, and inside it the records. */
export function FindingGroups({ groups }: { groups: readonly FindingGroup[] }): VNode {
  return (
    <Paged items={groups} size={10}>
      {({ count, findings }) => {
        const { severity, message, code, path } = findings[0]!
        const varies = findings.some((finding) => finding.message !== message)
        const summary = (
          <>
            <span class={`badge ${severity}`}>{figure(count)} ×</span> <span>{message}</span>{' '}
            {varies && <small>{say(texts.verdict.alike)}</small>}
          </>
        )
        return (
          <Fold key={`${severity} ${code} ${path}`} tone={severity} summary={summary}>
            {() => (
              <>
                <Paged items={findings} size={10}>
                  {(finding) => (
                    <div class="finding">
                      {finding.title !== undefined && <b>{finding.title}</b>}
                      {varies && <p>{finding.message}</p>}
                      <p class="soft">{placeOf(finding)}</p>
                    </div>
                  )}
                </Paged>
                {count > findings.length && <p class="soft">{say(texts.verdict.more, { count: findings.length })}</p>}
              </>
            )}
          </Fold>
        )
      }}
    </Paged>
  )
}

/** The messages are the command's, and some advise one of its flags. */
export function FlagsHint({ groups }: { groups: readonly FindingGroup[] }): VNode | null {
  const namesFlag = groups.some(({ findings }) => / --[a-z]/.test(findings[0]!.message))
  return namesFlag ? <p class="soft">{say(texts.verdict.flags)}</p> : null
}
