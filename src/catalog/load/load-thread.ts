// The entry point of a worker thread that gets records ready for a catalogue.
import { answerTasks } from '../../pipeline/threads/answer-tasks.js'
import { RecordPacker } from './packer.js'

answerTasks(new RecordPacker())
