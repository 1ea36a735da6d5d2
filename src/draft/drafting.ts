import type { Registry } from '../store';
import { Merging } from './merging';
import { Publishing } from './publishing';
import { Restoring } from './restoring';
import { WorkingText } from './working-text';

export interface Drafting {
	workingText: WorkingText;
	merging: Merging;
	publishing: Publishing;
	restoring: Restoring;
}

/** Builds the parts that look after one page's text. They need a store and the REST API, and no browser. */
export function createDrafting( registry: Registry ): Drafting {
	const workingText = new WorkingText( registry );
	const merging = new Merging( registry, workingText );
	const publishing = new Publishing( registry, workingText, merging );
	const restoring = new Restoring(
		registry,
		workingText,
		merging,
		publishing
	);
	return { workingText, merging, publishing, restoring };
}
