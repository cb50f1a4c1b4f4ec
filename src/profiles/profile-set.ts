import { DEFAULT_PREFERENCES, type ValuePreferences } from '../model/value-preferences.js'
import type { Reach } from '../shacl/validator.js'
import { isCoded } from '../transforms/fix/controlled-type.js'
import type { ProfileSource } from './definition.js'
import { loadProfile, type Profile, type ProfileSpec } from './profile.js'
import { joinReach } from './record-validator.js'

export interface ProfileSetSpec extends Omit<ProfileSpec, 'profile'> {
  /** Empty when there are only shapes. */
  readonly profiles: readonly ProfileSource[]
}

/** The profiles of a run. Each is compiled apart, with the run's shapes, so that it judges as it would alone. */
export interface ProfileSet {
  readonly members: readonly Profile[]
  readonly name: string
  readonly preferences: ValuePreferences
  readonly reach: Reach
  readonly staysInRecord: boolean
}

export async function loadProfileSet({ profiles, ...shared }: ProfileSetSpec): Promise<ProfileSet> {
  const members: Profile[] = []
  for (const profile of profiles.length > 0 ? profiles : [undefined]) {
    members.push(await loadProfile({ ...shared, profile }))
  }
  return {
    members,
    name: members.map(({ name }) => name).join(', '),
    preferences: members.map(({ preferences }) => preferences).reduce(joinPreferences),
    reach: members.map(({ reach }) => reach).reduce(joinReach),
    staysInRecord: members.every(({ staysInRecord }) => staysInRecord),
  }
}

/** A profile that departs from the default has a rule that needs it. Where two do, the first is followed. */
function joinPreferences(first: ValuePreferences, second: ValuePreferences): ValuePreferences {
  const stricter = <Key extends keyof ValuePreferences>(key: Key): ValuePreferences[Key] =>
    first[key] === DEFAULT_PREFERENCES[key] ? second[key] : first[key]
  const wanted = new Set([first.types, ...(first.otherTypes ?? []), second.types].filter((name) => name !== 'dcmi'))
  // A vocabulary of codes leaves the other types as they are, so it leads.
  const [types = 'dcmi', ...otherTypes] = [...wanted].sort((a, b) => Number(isCoded(b)) - Number(isCoded(a)))
  return { ...first, languages: stricter('languages'), times: stricter('times'), types, otherTypes }
}
