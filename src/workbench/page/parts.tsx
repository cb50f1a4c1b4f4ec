// Controls that several steps use.
import type { ComponentChildren, VNode } from 'preact'
import { useRef, useState } from 'preact/hooks'
import texts from '#locales/workbench'
import type { Note } from './files.js'
import type { Session } from './session.js'
import { figure, say } from './words.js'

export interface Props {
  session: Session
}

interface ButtonProps {
  onClick(): unknown
  children: ComponentChildren
  main?: boolean
  disabled?: boolean
  pressed?: boolean
  current?: boolean
  label?: string
}

/** It stays focusable when disabled, so that the keyboard does not lose its place. */
export function Button({ onClick, children, main, disabled, pressed, current, label }: ButtonProps): VNode {
  return (
    <button
      type="button"
      class={main ? 'main' : undefined}
      aria-disabled={disabled || undefined}
      aria-pressed={pressed}
      aria-current={current ? 'step' : undefined}
      aria-label={label}
      onClick={() => disabled || onClick()}
    >
      {children}
    </button>
  )
}

interface PagedProps<Item> {
  items: readonly Item[]
  size: number
  children(item: Item): VNode
}

export function Paged<Item>({ items, size, children }: PagedProps<Item>): VNode {
  const [wanted, setPage] = useState(0)
  const list = useRef<HTMLDivElement>(null)
  const last = Math.max(0, Math.ceil(items.length / size) - 1)
  const page = Math.min(wanted, last)
  const turn = (to: number): void => {
    setPage(to)
    list.current!.focus({ preventScroll: true })
    list.current!.scrollIntoView({ block: 'start' })
  }
  const range = { first: page * size + 1, last: Math.min(items.length, (page + 1) * size), total: items.length }
  return (
    <>
      <div class="list" ref={list} tabIndex={-1}>
        {items.slice(page * size, (page + 1) * size).map(children)}
      </div>
      {last > 0 && (
        <p class="pager">
          <Button disabled={page === 0} onClick={() => turn(page - 1)}>
            {say(texts.frame.previousPage)}
          </Button>
          <span role="status">{say(texts.frame.range, range)}</span>
          <Button disabled={page === last} onClick={() => turn(page + 1)}>
            {say(texts.frame.nextPage)}
          </Button>
        </p>
      )}
    </>
  )
}

interface FoldProps {
  summary: ComponentChildren
  open?: boolean
  tone?: string
  /** It is called only while the fold is open. */
  children(): ComponentChildren
}

export function Fold({ summary, open = false, tone = '', children }: FoldProps): VNode {
  const [isOpen, setOpen] = useState(open)
  return (
    <details class={`fold ${tone}`} open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && <div class="inside">{children()}</div>}
    </details>
  )
}

interface FileZoneProps {
  label: string
  hint: string
  large?: boolean
  single?: boolean
  /** The files that it holds, each with a button that removes it. */
  files?: readonly File[]
  onFiles(files: File[], notes: Note[]): Promise<void>
  onRemove?(file: File): unknown
}

export function FileZone({ label, hint, large, single, files = [], onFiles, onRemove }: FileZoneProps): VNode {
  const [notes, setNotes] = useState<Note[]>([])
  const [isOver, setOver] = useState(false)
  const input = useRef<HTMLInputElement>(null)
  const take = async (given: FileList | null | undefined): Promise<void> => {
    const [chosen, told]: [File[], Note[]] = [[...(given ?? [])], []]
    // Otherwise choosing the same file again would go unnoticed.
    input.current!.value = ''
    setOver(false)
    if (chosen.length > 0) await onFiles(chosen, told)
    setNotes(told)
  }
  const remove = (file: File): void => {
    setNotes([])
    onRemove!(file)
    input.current!.focus()
  }
  return (
    <div class="zone">
      <label
        class={`drop${large ? ' large' : ''}${isOver ? ' over' : ''}`}
        onDragOver={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={({ dataTransfer }) => take(dataTransfer?.files)}
      >
        <strong>{label}</strong>
        <small>{hint}</small>
        <span class="browse">{say(texts.files.browse)}</span>
        <input ref={input} type="file" multiple={!single} onChange={({ currentTarget }) => take(currentTarget.files)} />
      </label>
      <div aria-live="polite">
        {notes.map(({ text, refused }) => (
          <p class={`notice ${refused ? 'violation' : 'good'}`}>{text()}</p>
        ))}
        <Paged items={files} size={10}>
          {(file) => (
            <p class="file">
              <b>{file.name}</b> <small>{figure(Math.ceil(file.size / 1024))} kB</small>
              <Button label={`${say(texts.files.remove)}: ${file.name}`} onClick={() => remove(file)}>
                {say(texts.files.remove)}
              </Button>
            </p>
          )}
        </Paged>
      </div>
    </div>
  )
}

export function Tick({ label, on, onChange }: { label: string; on: boolean; onChange(on: boolean): void }): VNode {
  return (
    <label class="tick">
      <input type="checkbox" checked={on} onChange={({ currentTarget }) => onChange(currentTarget.checked)} /> {label}
    </label>
  )
}

interface TextFieldProps {
  label: string
  value: string
  hint?: string
  /** Hears each keystroke. */
  onDraft?(): void
  /** Hears the text when the user leaves the field or presses Enter. */
  onCommit(value: string): unknown
}

export function TextField({ label, value, hint, onDraft, onCommit }: TextFieldProps): VNode {
  const [draft, setDraft] = useState<string | undefined>(undefined)
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="text"
        value={draft ?? value}
        onInput={({ currentTarget }) => {
          setDraft(currentTarget.value)
          onDraft?.()
        }}
        onChange={({ currentTarget }) => {
          const { value } = currentTarget
          setDraft(undefined)
          onCommit(value)
        }}
      />
      {hint && <small>{hint}</small>}
    </label>
  )
}
