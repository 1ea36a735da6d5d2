/**
 * The one working text and its undo history. They live here whether or not the workspace is open.
 * A view shows this text and sends its changes here, and the store gets a copy to read.
 */
import { inOrder, shifted, type Change } from '../css/changes';
import { differences } from '../css/differences';
import { store, type Registry } from '../store';
import type { Answer, MovedClass, Stylesheet } from '../store/types';
import {
	draftOf,
	edited,
	following,
	merged,
	replaced,
	saved,
	startedOver,
	type Draft,
} from './draft';
import { Signal } from './signal';
import { travel, type Direction } from './undo-history';

/** Who made a change: the user with keys or with a tool, the user's Undo or Redo, or someone else. */
export type Origin = 'typing' | 'tool' | 'history' | 'others';

export interface TextUpdate {
	before: string;
	after: string;
	changes: Change[];
	origin: Origin;
}

/** A draft that is kept for later, and follows the user's own saves until then. */
export interface Held {
	draft: Draft;
}

/** What is pasted over a text may leave most of it as it was. */
const narrowed = ( css: string, changes: Change[] ): Change[] =>
	inOrder( changes ).flatMap( ( { from, to, insert } ) =>
		differences( css.slice( from, to ), insert ).map( ( change ) =>
			shifted( change, from )
		)
	);

export class WorkingText {
	/** Tells the views of each change, before the store hears of it. */
	readonly updates = new Signal< TextUpdate >();
	/** Missing until the stylesheet is fetched, and nothing may edit the text before that. */
	published?: Stylesheet;
	private current = draftOf( '', { version: '', css: '' } );
	private readonly checkpoint: Held = { draft: this.current };
	private readonly held = new Set( [ this.checkpoint ] );
	private moved: MovedClass[] = [];
	/** Those of a discarded draft, which Undo may bring back. */
	private movedBefore: MovedClass[] = [];

	constructor( private readonly registry: Registry ) {
		// What is typed in the dock is the draft at once, so Cancel reaches back only to the start of the modal.
		let wasModal = false;
		registry.subscribe( () => {
			const isModal = registry.select( store ).isModal();
			const hasStarted = isModal && ! wasModal;
			wasModal = isModal;
			if ( hasStarted && this.published ) {
				this.setCheckpoint();
			}
		}, store );
	}

	get draft(): Draft {
		return this.current;
	}

	get css(): string {
		return this.current.css;
	}

	/** Whether someone has published since the text was started, so that it needs a merge. */
	get isBehind(): boolean {
		return this.current.base.version !== this.published?.version;
	}

	/** Makes the user's changes. Those with the same `gesture` are one undo step. */
	change(
		changes: Change[],
		origin: 'typing' | 'tool',
		gesture?: object
	): void {
		const touched = narrowed( this.css, changes );
		this.enter( edited( this.current, touched, gesture ), origin, touched );
	}

	/** Makes it another text, in one undo step. */
	replace( css: string ): void {
		const changes = differences( this.css, css );
		this.enter( edited( this.current, changes ), 'tool', changes );
	}

	/** Adds the rules that blocks' styles are moved to, and notes that those blocks now need the draft. */
	move( name: string, changes: Change[] ): void {
		this.addMoved( [ { name } ] );
		this.change( changes, 'tool' );
	}

	/** @return False if others' changes have put an end to the history here. */
	travel( direction: Direction ): boolean {
		const before = this.current;
		const { css, history } = travel(
			before.history,
			before.css,
			direction
		);
		if ( before.css === this.published?.css ) {
			this.addMoved( this.movedBefore );
		}
		this.enter( { ...before, css, history }, 'history' );
		return css !== before.css || ! history[ direction ].isCutOff;
	}

	/** Makes `css` the text, on top of the published one. `moved` came with it from another page. */
	startOver( css: string, moved: string[] = [] ): void {
		this.addMovedElsewhere( moved );
		this.enter( startedOver( this.current, css, this.published! ), 'tool' );
	}

	/** Makes a draft of another published text the working one. The history cannot reach across that. */
	takeOver( draft: Draft, moved: string[] = [] ): void {
		this.addMovedElsewhere( moved );
		this.enter( draft, 'tool' );
	}

	discard(): void {
		[ this.moved, this.movedBefore ] = [ [], this.moved ];
		this.startOver( this.published!.css );
		this.setCheckpoint();
	}

	/** What the text is now is no longer the modal's to take back. */
	setCheckpoint(): void {
		this.checkpoint.draft = this.current;
		this.report();
	}

	/** Takes back what was done in the modal, and its undo steps with it. */
	cancel(): void {
		this.enter( this.checkpoint.draft, 'tool' );
	}

	hold(): Held {
		const held = { draft: this.current };
		this.held.add( held );
		return held;
	}

	/** Lets go of a held draft, and of those that were held before it. Tells whether it was still held. */
	release( held: Held ): boolean {
		const all = [ ...this.held ];
		all.slice( 1, all.indexOf( held ) + 1 ).forEach( ( each ) =>
			this.held.delete( each )
		);
		return all.includes( held );
	}

	receivePublished( stylesheet: Stylesheet ): void {
		if ( stylesheet.version !== this.published?.version ) {
			this.published = stylesheet;
			this.receive( ( draft ) => following( draft, stylesheet ) );
		}
	}

	/** Takes in the merge of the text with the published one. What the user `chose` in its clashes is a step of their own. */
	receiveMerge( css: string, chosen = css ): void {
		const before = this.current;
		const after = replaced(
			merged( before, css, this.published! ),
			chosen
		);
		this.receive( ( draft ) =>
			draft.css === before.css && draft.base === before.base
				? after
				: draft
		);
	}

	receiveSaved( sent: Draft, answer: Answer ): void {
		this.published = answer.stylesheet;
		if ( sent.css === this.css ) {
			[ this.moved, this.movedBefore ] = [ [], [] ];
		}
		this.receive( ( draft ) => saved( draft, sent, answer ) );
	}

	private addMoved( classes: MovedClass[] ): void {
		const isKept = ( { name }: MovedClass ): boolean =>
			! classes.some( ( each ) => each.name === name );
		this.moved = [ ...this.moved.filter( isKept ), ...classes ];
	}

	private addMovedElsewhere( names: string[] ): void {
		this.addMoved(
			names.map( ( name ) => ( { name, isFromElsewhere: true } ) )
		);
	}

	/** Has the text, and the drafts that are held, follow what has happened on the server. */
	private receive( follow: ( draft: Draft ) => Draft ): void {
		const next = follow( this.current );
		for ( const held of this.held ) {
			held.draft =
				held.draft === this.current ? next : follow( held.draft );
		}
		this.enter( next, 'others' );
	}

	/** Every change of the text enters here. Without `changes`, the ranges that it touches are worked out. */
	private enter( draft: Draft, origin: Origin, changes?: Change[] ): void {
		const [ before, after ] = [ this.css, draft.css ];
		this.current = draft;
		if ( after !== before ) {
			this.updates.tell( {
				before,
				after,
				origin,
				changes: changes ?? differences( before, after ),
			} );
		}
		// A text that is behind needs no merge once the user has taken their own changes back.
		const next = following( this.current, this.published! );
		if ( next === this.current ) {
			this.report( origin === 'typing' );
		} else {
			this.enter( next, 'others' );
		}
	}

	private report( isTyping = false ): void {
		this.registry.dispatch( store ).changeText( {
			published: this.published,
			css: this.css,
			base: this.current.base.version,
			checkpoint: this.checkpoint.draft.css,
			moved: this.moved,
			isTyping,
		} );
	}
}
