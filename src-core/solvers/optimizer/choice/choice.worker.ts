import { serveCrew } from '../../crew.ts';
import { choiceCraft } from './tasks.ts';

serveCrew(choiceCraft);
