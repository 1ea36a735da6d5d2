/**
 * Reads and writes the stored stylesheet. Its requests wait in line, so that no answer overtakes another,
 * and each save sends the text as it was when the user asked to publish it.
 */
import { __ } from '@wordpress/i18n';
import { lineOfNewError } from '../css/costly-errors';
import { followingReader } from '../css/sheet';
import { store, type Registry } from '../store';
import type { Answer } from '../store/types';
import { failedWith, hasCrashed, wasTurnedDown } from '../wordpress/api';
import { messageOf } from '../wordpress/message-of';
import { sprintf } from '../wordpress/sprintf';
import type { Draft } from './draft';
import type { Merging } from './merging';
import { fetchStylesheet, requestMerge, saveStylesheet } from './requests';
import { Signal } from './signal';
import type { Held, WorkingText } from './working-text';
import { isReadable } from '../cascade/is-readable';

/** A server that has let a request time out may still be saving, so it is asked this many times more. */
const LATER_LOOKS = 6;

/** A save whose answer was lost. */
interface LostSave {
	sent: Draft;
	cause: unknown;
	looksLeft: number;
}

const notPublished = ( cause: unknown ): string =>
	sprintf(
		/* translators: %s: the reason. */
		__(
			'The CSS was not published, and your draft is kept. %s',
			'kntnt-global-styles'
		),
		messageOf( cause )
	);

const notKnown = (): string =>
	__(
		'The server’s answer was lost, so it is not known whether the CSS was published. Your draft is kept, and it is safe to publish again.',
		'kntnt-global-styles'
	);

const notYet = (): string =>
	__(
		'The CSS was not published so far, and your draft is kept. The server’s answer was lost, so the save may still arrive.',
		'kntnt-global-styles'
	);

export class Publishing {
	/** Tells of each save that has worked. */
	readonly saves = new Signal< Answer >();
	private line: Promise< unknown > = Promise.resolve();
	private lost?: LostSave;
	private readonly read = followingReader();

	constructor(
		private readonly registry: Registry,
		private readonly text: WorkingText,
		private readonly merging: Merging
	) {}

	/** Whether a publish would do anything. Saving the same text again mends a file or a row that is damaged, and ends a doubt. */
	get hasWork(): boolean {
		const own = this.registry.select( store );
		const { warning, isUnsure } = own.getSaving();
		return own.hasDraft() || !! warning || !! isUnsure;
	}

	/** Fetches the stored stylesheet, unless a draft is under way, which must open without the server. */
	async load(): Promise< void > {
		const own = this.registry.select( store );
		if ( ! own.hasDraft() && ! own.isSaving() ) {
			await this.refresh();
		}
	}

	/** Fetches the stored stylesheet. A draft is then behind, if someone has published. */
	refresh(): Promise< void > {
		return this.inLine( async () =>
			this.lost ? void ( await this.findOut( this.lost ) ) : this.fetch()
		);
	}

	/** Asks again about a save whose answer was lost, if there is one. */
	async lookAgain(): Promise< void > {
		if ( this.lost ) {
			await this.refresh();
		}
	}

	/** The line of a draft's first new syntax error that costs other rules. */
	lineOfError( { css, base }: Draft = this.text.draft ): number | undefined {
		const published = this.text.published!.css;
		const earlier = [ ...new Set( [ published, base.css ?? published ] ) ];
		const sheets = earlier.map( this.read );
		return lineOfNewError( this.read( css ), sheets, isReadable );
	}

	/** Publishes a draft with the document, unless it has such an error. Then it stays a draft, and the store says why. */
	async publishIfSound( asked: Held ): Promise< boolean | 'held' > {
		const line = this.lineOfError( asked.draft );
		if ( line === undefined ) {
			return this.publish( asked );
		}
		this.registry.dispatch( store ).pauseTyping();
		this.registry.dispatch( store ).holdBack( line );
		return 'held';
	}

	/** Publishes a draft, and tells whether that worked. A failure keeps it, and a clash opens the workspace. */
	publish( asked = this.text.hold() ): Promise< boolean > {
		const { text, registry } = this;
		if ( asked.draft.css === text.css ) {
			text.setCheckpoint();
		}
		return this.inLine( async () => {
			// If a lost save has arrived after all, this one must build on it.
			if ( this.lost ) {
				await this.findOut( this.lost ).catch( () => {} );
			}
			// A later text has gone before it, and must not be overwritten.
			if ( ! text.release( asked ) ) {
				return true;
			}
			const own = registry.select( store );
			const isPublished =
				! own.getConflict() && ( await this.send( asked.draft ) );
			if ( own.getConflict() ) {
				registry.dispatch( store ).open();
			}
			return isPublished;
		} );
	}

	private inLine< Result >(
		task: () => Promise< Result >
	): Promise< Result > {
		const result = this.line.then( task );
		this.line = result.catch( () => {} );
		return result;
	}

	private async fetch(): Promise< void > {
		this.receive( await fetchStylesheet() );
	}

	private receive( { stylesheet, warning }: Answer ): void {
		this.text.receivePublished( stylesheet );
		this.registry.dispatch( store ).receiveWarning( warning );
	}

	private succeed( sent: Draft, answer: Answer ): true {
		const own = this.registry.dispatch( store );
		this.lost = undefined;
		this.text.receiveSaved( sent, answer );
		own.receiveWarning( answer.warning );
		own.endSaving();
		this.saves.tell( answer );
		return true;
	}

	private fail( message?: string ): false {
		this.registry
			.dispatch( store )
			.endSaving(
				this.registry.select( store ).hasDraft() || this.lost
					? message
					: undefined,
				!! this.lost
			);
		return false;
	}

	private async send( sent: Draft ): Promise< boolean > {
		this.registry.dispatch( store ).startSaving();
		this.lost = undefined;
		try {
			return this.succeed( sent, await this.save( sent ) );
		} catch ( cause ) {
			if (
				failedWith( cause, 'stale' ) ||
				failedWith( cause, 'clash' )
			) {
				return this.mergeAndSend( sent, cause ).catch( ( error ) =>
					this.fail( notPublished( error ) )
				);
			}
			if ( wasTurnedDown( cause ) ) {
				return this.fail( notPublished( cause ) );
			}
			this.lost = {
				sent,
				cause,
				looksLeft: hasCrashed( cause ) ? 0 : LATER_LOOKS,
			};
			return this.findOut( this.lost ).catch( () =>
				this.fail( notKnown() )
			);
		}
	}

	/** The base's text is sent only when it is needed, since that doubles the request. */
	private async save( { css, base }: Draft ): Promise< Answer > {
		const { version } = base;
		if ( version === this.text.published!.version ) {
			try {
				return await saveStylesheet( css, { version } );
			} catch ( error ) {
				if ( ! failedWith( error, 'stale' ) ) {
					throw error;
				}
			}
		}
		return saveStylesheet( css, base );
	}

	/** For a text that the server could not merge. The working text is merged here, to find the clashes or to be sent. */
	private async mergeAndSend(
		sent: Draft,
		cause: unknown
	): Promise< boolean > {
		const { text, merging } = this;
		const hasConflict = (): boolean =>
			!! this.registry.select( store ).getConflict();
		await this.fetch();
		while ( text.isBehind && ! hasConflict() ) {
			const isAllThereIs = text.css === sent.css;
			await merging.catchUp( true );
			if ( isAllThereIs && ! text.isBehind ) {
				return this.send( text.draft );
			}
		}
		return this.fail( hasConflict() ? undefined : notPublished( cause ) );
	}

	/** Looks at what is stored, to tell whether a save has worked. It throws if the server cannot be asked. */
	private async findOut( lost: LostSave ): Promise< boolean > {
		const { sent, cause } = lost;
		const answer = await fetchStylesheet();
		const { stylesheet } = answer;
		if ( stylesheet.css === sent.css ) {
			return this.succeed( sent, answer );
		}
		if ( stylesheet.version === this.text.published!.version ) {
			this.lost = lost.looksLeft-- > 0 ? lost : undefined;
			this.receive( answer );
			return this.fail( this.lost ? notYet() : notPublished( cause ) );
		}
		// If the stored text has all of the draft's changes, a merge adds nothing to it.
		const { css, clashes, merged } = await requestMerge( sent, stylesheet );
		if ( ! clashes.length && css === stylesheet.css ) {
			return this.succeed( sent, { ...answer, merged } );
		}
		this.lost = undefined;
		this.receive( answer );
		return this.fail( notKnown() );
	}
}
