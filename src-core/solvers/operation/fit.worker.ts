import { serveCrew } from '../crew.ts';
import { fitCraft } from './jobs.ts';

serveCrew(fitCraft);
