import type { Table } from '../table.ts';
import { studySentences } from './sentences.ts';
import { STUDY_FORMAT, STUDY_VERSION, type Study } from '../../model/study/study.ts';
import { summariseStudy, type StudySummary } from './summary.ts';
import { studyTables } from './tables.ts';

/** A study's figures for scripts: by name, and as the sentences and tables that people see. */
export interface StudyFindings extends StudySummary {
  sentences: string[];
  tables: Table[];
}

export interface StudyFile extends StudyFindings, Study {
  format: typeof STUDY_FORMAT;
  version: typeof STUDY_VERSION;
}

export function studyFindings(study: Study): StudyFindings {
  const summary = summariseStudy(study);
  return { ...summary, sentences: studySentences(summary), tables: studyTables(summary) };
}

export function studyFile(study: Study): StudyFile {
  return { format: STUDY_FORMAT, version: STUDY_VERSION, ...studyFindings(study), ...study };
}
