// The entry point of a worker thread.
import { answerTasks } from './answer-tasks.js'

answerTasks()
