/**
 * Makes a revision, or a draft from another page, the working text.
 */
import { store, type Registry } from '../store';
import { draftOf, type Base } from './draft';
import type { Merging } from './merging';
import type { Publishing } from './publishing';
import { requestMerge } from './requests';
import type { WorkingText } from './working-text';

/** A draft that a backup or another tab has kept. */
export interface KeptDraft {
	css: string;
	base: Base;
	/** The classes that blocks' styles were moved to in it. */
	moved?: string[];
}

/** Asks the user whether the draft may be replaced. */
export type Consent = () => Promise< boolean >;

export class Restoring {
	constructor(
		private readonly registry: Registry,
		private readonly text: WorkingText,
		private readonly merging: Merging,
		private readonly publishing: Publishing
	) {}

	/** Makes `css` the text on top of the newest published one, so that no merge brings back what it lacks. */
	async revision( css: string, consent: Consent ): Promise< boolean > {
		await this.publishing.refresh();
		const isAllowed = await this.mayReplace( css, consent );
		if ( isAllowed ) {
			this.text.startOver( css );
		}
		return isAllowed;
	}

	/** What has been published since it was kept is merged with it. Without the server, that waits. */
	async draft( kept: KeptDraft, consent: Consent ): Promise< boolean > {
		const { text } = this;
		await this.publishing.refresh().catch( () => {} );
		const theirs = text.published!;
		const isBehind = kept.base.version !== theirs.version;
		const merge = isBehind
			? await requestMerge( kept, theirs ).catch( () => undefined )
			: undefined;
		if ( ! ( await this.mayReplace( kept.css, consent ) ) ) {
			return false;
		}
		if ( text.published !== theirs ) {
			return this.draft( kept, async () => true );
		}
		if ( ! isBehind ) {
			text.startOver( kept.css, kept.moved );
		} else if ( merge && ! merge.clashes.length ) {
			text.startOver( merge.css, kept.moved );
			this.merging.merges.tell( merge.merged );
		} else {
			text.takeOver( draftOf( kept.css, kept.base ), kept.moved );
		}
		return true;
	}

	private async mayReplace(
		css: string,
		consent: Consent
	): Promise< boolean > {
		const losesDraft =
			this.registry.select( store ).hasDraft() && css !== this.text.css;
		return ! losesDraft || consent();
	}
}
