/**
 * What some answers make of a comparison: which entries come, which of the site's go, and the text that results.
 */
import { applyChanges, inserting, type Change } from '../css/changes';
import { appending } from '../css/edits/append';
import { refusalOf, type Edit, type Refusal } from '../css/edits/gate';
import { lineEndOf } from '../css/lines';
import type { CssName } from '../css/needs';
import { isVariable } from '../css/parts';
import { readSheet, type Sheet } from '../css/sheet';
import { GENERAL, type Comparison } from './comparison';
import { groupBy, isComment, isRule, needsOf, type Entry } from './entries';
import { hintsToAdd } from './hint-lists';
import { agree, joined, layersIn, statementFor } from './layers';
import { END, slotsFor, type Slot } from './placing';
import { cssOf } from './printing';
import { Removal } from './removal';
import { splicing } from './splicing';
import { tokenLinesIn } from '../css/design-tokens';

/** These work only at the start of a stylesheet. */
function atStart( sheet: Sheet, lines: string[] ): Edit {
	const first = sheet.statements.find( ( { name } ) => name !== '@charset' );
	const insert = lines
		.map( ( line ) => line + lineEndOf( sheet.text ) )
		.join( '' );
	return {
		changes: [ inserting( first?.from ?? sheet.text.length, insert ) ],
		named: [],
	};
}

export class Plan {
	private readonly removal: Removal;
	private readonly coming: Entry[];
	private readonly imports: string[];
	private readonly slots: Map< Entry, Slot >;
	/** The hints, if they cannot come in the comments that they were written in. */
	private readonly hints: string;

	/** Of the names that differ, those that are not `taken` stay the site's. The rules of the `doubled` come too, at the end. */
	constructor(
		private readonly comparison: Comparison,
		taken: CssName[],
		doubled: CssName[]
	) {
		const { site, sheet, here, twins, misordered } = comparison;
		const staying = new Set(
			[ ...twins ].flatMap( ( [ entry, twin ] ) =>
				misordered.has( entry ) ? [] : twin
			)
		);
		const replaced = taken
			.flatMap( ( name ) => here.get( name ) ?? [] )
			.filter( ( entry ) => ! staying.has( entry ) );
		this.removal = new Removal( site.sheet, new Set( replaced ), taken );

		const all = this.newcomers( [ ...taken, ...doubled ] );
		// Where the site has layers too, their order is settled at the start.
		const headers = layersIn( site.sheet ).length
			? /^@(?:import|charset|layer)$/
			: /^@(?:import|charset)$/;
		const body = all.filter(
			( { holder, top } ) => top || ! headers.test( holder.name )
		);
		this.imports = all.flatMap( ( { holder } ) =>
			holder.name === '@import' ? `${ holder.text.trim() };` : []
		);
		this.slots = slotsFor(
			comparison,
			new Set( body ),
			taken,
			this.removal
		);
		for ( const entry of doubled.length && ! taken.length
			? body
			: doubled.flatMap(
					( name ) => comparison.there.get( name ) ?? []
				) ) {
			this.slots.set( entry, END );
		}
		const { comment, rewritten } = hintsToAdd(
			site.sheet,
			sheet,
			[ ...this.slots.values() ].some( ( { statement } ) => statement )
		);
		this.hints = comment;
		this.coming = body.filter(
			( { holder } ) => ! rewritten.has( holder )
		);
	}

	get added(): string {
		return [
			...this.imports,
			this.hints,
			cssOf( this.comparison.sheet, this.coming ),
		]
			.filter( Boolean )
			.join( '\n\n' );
	}

	get removed(): string {
		return cssOf( this.comparison.site.sheet, [ ...this.removal.entries ] );
	}

	/** Whether the site ranks some layers otherwise than the incoming CSS does. The site's order stays. */
	get hasOtherLayers(): boolean {
		return ! agree(
			layersIn( this.comparison.site.sheet ),
			layersIn( this.comparison.sheet )
		);
	}

	/** The site's text with the plan carried out, or why it cannot be. `stored` is that text with its own line ends. */
	textFrom( stored: string ): string | Refusal {
		const { site, sheet } = this.comparison;
		const rewrites = this.rewrittenVariables();
		const placed = this.coming
			.filter( ( entry ) => ! rewrites.has( entry ) )
			.map( ( entry ): [ Entry, Slot ] => [
				entry,
				this.slots.get( entry )!,
			] );
		const within = splicing(
			site.sheet,
			sheet,
			placed.filter( ( [ , { statement } ] ) => statement ),
			this.removal,
			[ ...new Set( rewrites.values() ) ]
		);
		const last = [
			this.hints,
			cssOf(
				sheet,
				placed.flatMap( ( [ entry, { statement } ] ) =>
					statement ? [] : entry
				)
			),
		]
			.filter( Boolean )
			.join( '\n\n' );
		const layers = joined( layersIn( site.sheet ), layersIn( sheet ) );
		const steps: ( ( now: Sheet ) => Edit | false )[] = [
			() => within.changes.length > 0 && within,
			( now ) => !! last && appending( now, `${ last }\n` ),
			( now ) => this.imports.length > 0 && atStart( now, this.imports ),
			( now ) =>
				! agree( layers, layersIn( now ) ) &&
				atStart( now, [ statementFor( layers ) ] ),
		];
		// Only an edit within the text needs line ends of one kind.
		let text = within.changes.length ? site.sheet.text : stored;
		for ( const step of steps ) {
			const now = readSheet( text, site.sheet );
			const edit = step( now );
			const refusal = edit && refusalOf( now, edit );
			if ( refusal ) {
				return refusal;
			}
			text = edit ? applyChanges( text, edit.changes ) : text;
		}
		return within.changes.length
			? ( stored.startsWith( '\uFEFF' ) ? '\uFEFF' : '' ) +
					text.replaceAll( '\n', lineEndOf( stored ) )
			: text;
	}

	private newcomers( taken: CssName[] ): Entry[] {
		const { comparison } = this;
		const { sheet, entries, twins, differing } = comparison;
		const isKept = ( name: CssName ): boolean =>
			differing.includes( name ) && ! taken.includes( name );
		const isMissing = ( entry: Entry ): boolean =>
			! twins.has( entry ) ||
			this.removal.entries.has( twins.get( entry )! );
		function isWanted( entry: Entry ): boolean {
			const owners = comparison.isGeneral( entry )
				? [ GENERAL ]
				: comparison.ownersOf( entry );
			return comparison.isHarmless( entry ) || twins.has( entry )
				? ! owners.length || ! owners.every( isKept )
				: owners.some( ( name ) => taken.includes( name ) );
		}
		// What only the rules that stay out would need stays out too.
		const rules = entries.filter( isRule );
		const [ ofAll, ofWanted ] = [ rules, rules.filter( isWanted ) ].map(
			( some ) => needsOf( sheet, some )
		) as [ Set< CssName >, Set< CssName > ];
		// A token's line comes in any case, and a pasted block may use it directly.
		tokenLinesIn( sheet ).forEach( ( { variable } ) =>
			ofWanted.add( variable )
		);
		const isNeeded = ( name: CssName ): boolean =>
			taken.includes( name ) ||
			( ! isKept( name ) &&
				( ofWanted.has( name ) || ! ofAll.has( name ) ) );
		const all = entries.filter(
			( entry ) =>
				isMissing( entry ) &&
				( entry.defines
					? isNeeded( entry.defines )
					: isWanted( entry ) )
		);
		const saysSomething = ( entry: Entry ): boolean =>
			isComment( entry )
				? /@hint|@token/.test( entry.holder.text )
				: ! /^@(?:layer|charset)$/.test( entry.holder.name );
		return all.some( saysSomething ) ? all : [];
	}

	/** A variable gets its new value where it stands, if its rule stays. */
	private rewrittenVariables(): Map< Entry, Change > {
		const { site, sheet, counterparts } = this.comparison;
		const pairs = this.coming.filter(
			( entry ) => isVariable( entry.holder ) && counterparts.has( entry )
		);
		const going = groupBy( [ ...this.removal.entries ], ( { holder } ) => [
			holder,
		] );
		const rewrites = new Map< Entry, Change >();
		for ( const [ ours, entries ] of groupBy( pairs, ( entry ) => [
			counterparts.get( entry )!.holder,
		] ) ) {
			const { holder } = entries[ 0 ]!;
			const isAlone = this.comparison.there
				.get( entries[ 0 ]!.defines! )!
				.every(
					( each ) =>
						counterparts.has( each ) &&
						! this.comparison.misordered.has( each )
				);
			if (
				isAlone &&
				this.removal.around( ours ) === ours &&
				going.get( ours )?.length === entries.length &&
				entries.every( ( each ) => each.holder === holder )
			) {
				const insert =
					sheet.text
						.slice( holder.from, holder.from + holder.text.length )
						.trimEnd() +
					( site.sheet.text[ ours.to - 1 ] === ';' ? ';' : '' );
				const change = { from: ours.from, to: ours.to, insert };
				entries.forEach( ( entry ) => rewrites.set( entry, change ) );
			}
		}
		return rewrites;
	}
}
