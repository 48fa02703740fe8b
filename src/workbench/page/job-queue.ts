import { createJobQueue, type JobQueue } from "../../browser/job-queue.ts";
import type { Jobs } from "../worker/main.ts";

/** There are three queues, so that a large sample or a merge never delays the editor's messages. */
export const editorJobs: JobQueue<Jobs> = createJobQueue();
export const sampleJobs: JobQueue<Jobs> = createJobQueue();
export const taskJobs: JobQueue<Jobs> = createJobQueue();
