import { applyChanges, inserting } from '../css/changes';
import { appending } from '../css/edits/append';
import { deleting, removing } from '../css/edits/delete-class';
import { refusalOf, type Edit, type Refusal } from '../css/edits/gate';
import { asPortable, lineEndOf } from '../css/lines';
import { readSheet, type Sheet, type Statement } from '../css/sheet';
import { commentFor, hintListOf } from './hint-lists';
import { inventoryOf, type Inventory } from './inventory';
import { needsOf, subjectOf, type CssName } from '../css/needs';
import { childrenOf, partsOf } from '../css/parts';
import { nameOf, renamed } from './renaming';
import { annotationsIn, hintsIn } from '../css/annotations';

/** What to do with something that the site has otherwise. */
export interface Decision {
	action: 'keep' | 'take' | 'rename';
	/** For `rename`. */
	name: string;
}

export type Decisions = Map< CssName, Decision >;

export interface Addition {
	/** They go first in the stylesheet, where alone they work. */
	imports: string[];
	css: string;
	/** What leaves the site's text to make room. */
	replaced: CssName[];
}

/** CSS from elsewhere, set against the site's. */
export class Arrival {
	readonly incoming: Sheet;
	/** What both have, but not alike. */
	readonly differing: CssName[];
	/** What the site has already. */
	readonly skipped: CssName[];
	private readonly site: Sheet;
	private readonly here: Inventory;
	private readonly there: Inventory;

	/** Relative URLs resolve from `base`. */
	constructor(
		private readonly siteText: string,
		css: string,
		private readonly base: string
	) {
		this.site = readSheet( asPortable( siteText ) );
		this.incoming = readSheet( asPortable( css ) );
		this.here = inventoryOf( this.site, base );
		this.there = inventoryOf( this.incoming, base );
		const shared = [ ...this.there.gists.keys() ].filter(
			( subject ) =>
				this.here.gists.has( subject ) &&
				( ! subject.startsWith( '.' ) ||
					this.there.ownClasses.has( subject.slice( 1 ) ) )
		);
		const isSame = ( subject: CssName ): boolean =>
			this.here.gists.get( subject ) === this.there.gists.get( subject );
		this.skipped = shared.filter( isSame );
		this.differing = shared.filter( ( subject ) => ! isSame( subject ) );
	}

	hasNews(): boolean {
		const { css, imports } = this.additionFor( new Map() );
		return this.differing.length + css.length + imports.length > 0;
	}

	isTaken( subject: CssName ): boolean {
		return (
			this.here.gists.has( subject ) || this.there.gists.has( subject )
		);
	}

	/** What has to be decided. What the site has alike differs once something that it names is to be renamed. */
	questionsAfter( decisions: Decisions ): CssName[] {
		const renamedNames = [ ...decisions ]
			.filter(
				( [ subject, { action } ] ) =>
					action === 'rename' && ! subject.startsWith( '.' )
			)
			.map( ( [ subject ] ) => nameOf( subject ) );
		const isAffected = ( subject: CssName ): boolean =>
			this.there.gists
				.get( subject )!
				.split( /[^\w\u0080-\uffff-]+/ )
				.some( ( word ) => renamedNames.includes( word ) );
		return [ ...this.differing, ...this.skipped.filter( isAffected ) ];
	}

	/** What comes in. Where nothing is decided, the site's stays. */
	additionFor( decisions: Decisions ): Addition {
		const renames = [ ...decisions ].filter(
			( [ , { action } ] ) => action === 'rename'
		);
		const css = renames.reduce(
			( text, [ subject, { name } ] ) => renamed( text, subject, name ),
			this.incoming.text
		);
		const sheet = readSheet( css );
		const { ownClasses, free } = inventoryOf( sheet, this.base );
		const actionFor = ( subject: CssName ): Decision[ 'action' ] =>
			decisions.get( subject )?.action ?? 'keep';
		const questions = this.questionsAfter( decisions );
		const kept = new Set(
			questions.filter( ( subject ) => actionFor( subject ) === 'keep' )
		);
		const left = new Set( [
			...kept,
			...this.skipped.filter(
				( subject ) => ! questions.includes( subject )
			),
		] );

		// What only the classes that stay out would need stays out too.
		const stillNeeded = needsOf(
			sheet,
			new Set(
				[ ...ownClasses ].filter(
					( name ) => ! kept.has( `.${ name }` )
				)
			)
		);
		needsOf( sheet, ownClasses ).forEach(
			( subject ) => stillNeeded.has( subject ) || left.add( subject )
		);

		const onSite = new Set( this.here.free.values() );
		const { comment, rewritten } = this.hintsFrom( sheet );
		const isNew = ( statement: Statement ): boolean => {
			if ( statement.kind === 'comment' ) {
				return ! rewritten.has( statement );
			}
			const subject = subjectOf( sheet, statement );
			return subject
				? ! left.has( subject )
				: ! onSite.has( free.get( statement )! );
		};
		const isHeader = ( { name }: Statement ): boolean =>
			name === '@import' || name === '@charset';
		const rules = partsOf( sheet, {
			hasClass: ( name ) =>
				ownClasses.has( name ) && ! left.has( `.${ name }` ),
			hasStatement: ( each ) => ! isHeader( each ) && isNew( each ),
		} );
		const hasRules = rules.wholes.some(
			( each ) =>
				each.kind !== 'comment' ||
				hintsIn( readSheet( each.text ) ).length
		);
		return {
			imports: childrenOf( sheet )
				.filter( ( each ) => each.name === '@import' && isNew( each ) )
				.map( ( { text } ) => `${ text.trim() };` ),
			css: [ comment, hasRules && rules.css ]
				.filter( Boolean )
				.join( '\n\n' ),
			replaced: questions.filter(
				( subject ) =>
					actionFor( subject ) === 'take' && ! left.has( subject )
			),
		};
	}

	/** The site's text with an addition, or why it cannot have it. */
	textWith( { imports, css, replaced }: Addition ): string | Refusal {
		const classes = replaced
			.filter( ( subject ) => subject.startsWith( '.' ) )
			.map( ( subject ) => subject.slice( 1 ) );
		const removals = [
			( sheet: Sheet ): Edit =>
				deleting( sheet, classes, { keepsHints: true } ),
			( sheet: Sheet ): Edit =>
				removing( sheet, definitionsOf( sheet, replaced ) ),
		];
		const steps = [
			...( replaced.length ? removals : [] ),
			...( imports.length
				? [ ( sheet: Sheet ): Edit => importing( sheet, imports ) ]
				: [] ),
			...( css
				? [ ( sheet: Sheet ): Edit => appending( sheet, `${ css }\n` ) ]
				: [] ),
		];
		// Only what removes needs line ends of one kind.
		let text = replaced.length ? this.site.text : this.siteText;
		for ( const step of steps ) {
			const sheet = readSheet( text );
			const edit = step( sheet );
			const refusal = refusalOf( sheet, edit );
			if ( refusal ) {
				return refusal;
			}
			text = applyChanges( text, edit.changes );
		}
		return replaced.length
			? text.replaceAll( '\n', lineEndOf( this.siteText ) )
			: text;
	}

	/** The site's own hints and groups stay as they are. If any come again, the new hints get a comment of their own. */
	private hintsFrom( sheet: Sheet ): {
		comment: string;
		rewritten: Set< Statement >;
	} {
		const [ ours, theirs ] = [
			hintListOf( this.site ),
			hintListOf( sheet ),
		];
		const hinted = new Set( ours.hints.map( ( { name } ) => name ) );
		const hints = theirs.hints.filter(
			( { name } ) => ! hinted.has( name )
		);
		const groups = new Map(
			[ ...theirs.groups ].filter(
				( [ heading ] ) => ! ours.groups.has( heading )
			)
		);
		if (
			hints.length === theirs.hints.length &&
			groups.size === theirs.groups.size
		) {
			return { comment: '', rewritten: new Set() };
		}
		return {
			comment: commentFor( { hints, groups } ),
			rewritten: new Set(
				annotationsIn( sheet )
					.map( ( { holder } ) => holder )
					.filter( ( { kind } ) => kind === 'comment' )
			),
		};
	}
}

/** The statements outside the classes' rules that define some subjects, or the rule where one is all that it holds. */
const definitionsOf = ( sheet: Sheet, subjects: CssName[] ): Statement[] =>
	partsOf( sheet, {
		hasClass: () => false,
		hasStatement: ( each ) =>
			subjects.includes( subjectOf( sheet, each ) ?? '' ),
	} ).wholes.map( ( each ) =>
		each.parent?.kind === 'rule' &&
		childrenOf( sheet, each.parent ).length === 1
			? each.parent
			: each
	);

function importing( sheet: Sheet, imports: string[] ): Edit {
	const lineEnd = lineEndOf( sheet.text );
	const first = sheet.statements.find( ( { name } ) => name !== '@charset' );
	const insert = imports.map( ( line ) => line + lineEnd ).join( '' );
	return {
		changes: [ inserting( first?.from ?? sheet.text.length, insert ) ],
		named: [],
	};
}
