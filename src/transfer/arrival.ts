/**
 * CSS from elsewhere, set against the site's. The promise is that pasted blocks look as they did, and that no page of
 * this site changes unless the user chose that. So each name that the two sites do not mean the same by is a question.
 */
import { asPortable } from '../css/lines';
import type { CssName } from '../css/needs';
import { readSheet, type Sheet } from '../css/sheet';
import { Comparison, Destination, GENERAL } from './comparison';
import { withoutNote } from './left-behind';
import { fontsImportedBy } from './pack';
import { Plan } from './plan';
import { cssOf } from './printing';
import {
	canBeRenamed,
	isWellFormed,
	nameOf,
	renamed,
	withName,
} from './renaming';

/** What to do with something that the site has otherwise. */
export interface Decision {
	/** `both` is for CSS that applies on the site already. */
	action: 'keep' | 'take' | 'rename' | 'both';
	/** For `rename`. */
	name: string;
}

export type Decisions = Map< CssName, Decision >;

/** A subject => its new name, without what tells its kind. */
export type Renames = Map< CssName, string >;

export interface Question extends Decision {
	subject: CssName;
	/** The site's CSS for it, which is empty if the site only uses the name, and the incoming CSS. */
	here: string;
	there: string;
	fault?: 'form' | 'taken';
	/** Whether the site has the same under the new name already. */
	isThere: boolean;
}

export interface Outcome {
	questions: Question[];
	/** What the site has already. */
	skipped: CssName[];
	renames: Renames;
	plan: Plan;
}

export interface Surroundings {
	/** The names that the pasted blocks have. */
	given?: CssName[];
	/** The names in the site's content and in its other CSS. */
	used?: Set< CssName >;
	/** The names that earlier arrivals were given. */
	earlier?: Renames;
	/** Whether the CSS applies on the site already, so that to add it changes nothing, and to leave it out does. */
	isLive?: boolean;
}

/** A whole framework would make the question to the server three times as long. */
const MOST_WITH_NEXT = 200;

export class Arrival {
	readonly incoming: Sheet;
	/** The rules that styled the blocks and did not come along. */
	readonly behind: string[];
	readonly isLive: boolean;
	private readonly site: Destination;
	private readonly asItCame: Comparison;
	private readonly given: CssName[];
	private readonly ownNames: Set< CssName >;
	/** The names under which the site has got some of it before. */
	private readonly known: Renames;

	/** Relative URLs resolve from `base`. */
	constructor(
		siteText: string,
		text: string,
		base: string,
		{
			given = [],
			used = new Set(),
			earlier = new Map(),
			isLive = false,
		}: Surroundings = {}
	) {
		const { css, behind } = withoutNote( asPortable( text ) );
		this.incoming = readSheet( css );
		this.behind = behind;
		this.given = given;
		this.isLive = isLive;
		this.site = new Destination(
			readSheet( asPortable( siteText ) ),
			base,
			used
		);
		this.asItCame = new Comparison( this.site, this.incoming, given );
		const { entries, own } = this.asItCame;
		this.ownNames = new Set( [
			...own,
			...entries.flatMap(
				( { names, defines, holder } ) =>
					defines ?? [ ...names, ...fontsImportedBy( holder ) ]
			),
		] );
		this.known = this.findKnown( earlier );
	}

	/** Those for which it matters whether the site uses them, with the first that they would be renamed to. */
	get names(): CssName[] {
		const own = [ ...this.ownNames ];
		const next = own
			.filter( canBeRenamed )
			.flatMap( ( name ) => [ `${ name }-2`, `${ name }-3` ] );
		return [
			...own,
			...( own.length < MOST_WITH_NEXT ? next : [] ),
			...this.unset,
		];
	}

	/** The variables that it reads with no fallback, and that neither it nor this site has. */
	get undefinedVariables(): CssName[] {
		return this.unset.filter( ( name ) => ! this.site.has( name ) );
	}

	private get unset(): CssName[] {
		const { text } = this.incoming;
		const read = new Set(
			text.match( /(?<=var\(\s*)--[^\s,)]+(?=\s*\))/g )
		);
		const set = new Set( text.match( /--[^\s:;{}(),]+(?=\s*[:{])/g ) );
		return [ ...read ].filter( ( name ) => ! set.has( name ) );
	}

	hasNews(): boolean {
		const { questions, plan } = this.after( new Map() );
		return questions.length + plan.added.length > 0;
	}

	/** Where nothing is decided, the site's stays, unless the site has the same under another name. */
	after( answers: Decisions ): Outcome {
		const wished = new Map( this.known );
		answers.forEach( ( { action, name }, subject ) =>
			action === 'rename'
				? wished.set( subject, name )
				: wished.delete( subject )
		);
		const wellFormed = new Map(
			[ ...wished ].filter( ( [ subject, name ] ) =>
				isWellFormed( subject, name )
			)
		);
		const tried = this.comparedUnder( wellFormed );
		const targets = [ ...wellFormed ].map( ( pair ) =>
			withName( ...pair )
		);
		const isFree = ( target: CssName ): boolean =>
			targets.indexOf( target ) === targets.lastIndexOf( target ) &&
			! this.isIncoming( target ) &&
			( ! this.site.knows( target ) || isAlike( tried, target ) );
		const renames = new Map(
			[ ...wellFormed ].filter( ( pair ) =>
				isFree( withName( ...pair ) )
			)
		);
		const comparison =
			renames.size === wellFormed.size
				? tried
				: this.comparedUnder( renames );

		const asked = new Set( [ ...comparison.differing, ...wished.keys() ] );
		const subjects = [
			...new Set( [ ...this.asItCame.differing, ...asked ] ),
		].filter( ( subject ) => asked.has( subject ) );
		const questions = subjects.map( ( subject ): Question => {
			const { here, there } = this.asItCame;
			const name =
				wished.get( subject ) ??
				answers.get( subject )?.name ??
				this.freeName( subject );
			const fault = wellFormed.has( subject ) ? 'taken' : 'form';
			return {
				subject,
				action: wished.has( subject )
					? 'rename'
					: ( answers.get( subject )?.action ??
						( this.isLive ? 'both' : 'keep' ) ),
				name,
				here: cssOf( this.site.sheet, here.get( subject ) ?? [] ),
				there: cssOf( this.incoming, there.get( subject ) ?? [] ),
				fault:
					wished.has( subject ) && ! renames.has( subject )
						? fault
						: undefined,
				isThere:
					renames.has( subject ) &&
					isAlike( comparison, withName( subject, name ) ),
			};
		} );
		const subjectsTo = ( wanted: Decision[ 'action' ] ): CssName[] =>
			questions
				.filter( ( { action } ) => action === wanted )
				.map( ( { subject } ) => subject );
		return {
			questions,
			skipped: [ ...comparison.there.keys() ].filter(
				( name ) =>
					name !== GENERAL &&
					isAlike( comparison, name ) &&
					! targets.includes( name )
			),
			renames,
			plan: new Plan(
				comparison,
				subjectsTo( 'take' ),
				subjectsTo( 'both' )
			),
		};
	}

	private isIncoming( name: CssName ): boolean {
		return this.ownNames.has( name );
	}

	private freeName( subject: CssName ): string {
		let count = 2;
		while (
			this.site.knows( `${ subject }-${ count }` ) ||
			this.isIncoming( `${ subject }-${ count }` )
		) {
			count++;
		}
		return `${ nameOf( subject ) }-${ count }`;
	}

	private comparedUnder( renames: Renames ): Comparison {
		const given = this.given.map( ( name ) =>
			renames.has( name ) ? withName( name, renames.get( name )! ) : name
		);
		return renames.size
			? new Comparison(
					this.site,
					renamed( this.incoming, renames ),
					given
				)
			: this.asItCame;
	}

	/** Tries the earlier names, and then `-2`, `-3` and so on. They are tried together, since one rule may name several. */
	private findKnown( earlier: Renames ): Renames {
		const subjects = [
			...new Set( [
				...this.asItCame.differing,
				...this.asItCame.there.keys(),
			] ),
		].filter( canBeRenamed );
		let known: Renames = new Map();
		for (
			let count = 1;
			this.comparedUnder( known ).differing.length;
			count++
		) {
			let guesses = subjects
				.map( ( subject ): [ CssName, string ] => [
					subject,
					count > 1
						? `${ nameOf( subject ) }-${ count }`
						: ( earlier.get( subject ) ?? '' ),
				] )
				.filter(
					( pair ) =>
						pair[ 1 ] &&
						! known.has( pair[ 0 ] ) &&
						this.site.knows( withName( ...pair ) ) &&
						! this.isIncoming( withName( ...pair ) )
				);
			if (
				count > 1 &&
				! guesses.length &&
				! subjects.some( ( subject ) =>
					this.site.knows( `${ subject }-${ count }` )
				)
			) {
				break;
			}
			for ( let length = 0; guesses.length !== length; ) {
				length = guesses.length;
				const comparison = this.comparedUnder(
					new Map( [ ...known, ...guesses ] )
				);
				guesses = guesses.filter( ( pair ) =>
					isAlike( comparison, withName( ...pair ) )
				);
			}
			known = new Map( [ ...known, ...guesses ] );
		}
		return known;
	}
}

/** Whether the site has all that the incoming CSS says of a name, and nothing else. */
const isAlike = (
	{ there, twins, differing }: Comparison,
	name: CssName
): boolean =>
	! differing.includes( name ) &&
	!! there.get( name )?.every( ( entry ) => twins.has( entry ) );
