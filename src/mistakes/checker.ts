import { __, sprintf } from '@wordpress/i18n';
import { readStatements, type Statement } from '../css/statements';
import { definitionsIn, variablesUsedIn } from '../css/variables';
import { atRuleName, checkAtRule } from './at-rules';
import { checkDeclaration } from './declarations';
import {
	moved,
	nearest,
	replacing,
	whole,
	type Browser,
	type Mistake,
} from './mistake';
import { UNREADABLE, findPasted } from './pasted';
import { checkKeyframe, checkSelector } from './selectors';

export { thisBrowser } from './browser';

/** At-rules whose blocks hold what the blocks around them do. */
const GROUPS = [
	'@media',
	'@supports',
	'@container',
	'@layer',
	'@starting-style',
];

const WITH_DESCRIPTORS = [
	'@font-face',
	'@property',
	'@counter-style',
	'@page',
	'@position-try',
	'@view-transition',
	'@font-palette-values',
];

const REMEMBERED = 100_000;

/** What the block of a statement holds: `rules`, `style`, `keyframes`, `keyframe`, an at-rule's descriptors, or what is `unknown`. */
function placeIn( block?: Statement ): string {
	if ( ! block ) {
		return 'rules';
	}
	const around = placeIn( block.parent );
	if ( around === 'unknown' ) {
		return around;
	}
	if ( ! block.text.startsWith( '@' ) ) {
		return around === 'keyframes' ? 'keyframe' : 'style';
	}
	const name = atRuleName( block.text );
	if ( GROUPS.includes( name ) ) {
		return around;
	}
	if ( name === '@scope' || name.endsWith( 'keyframes' ) ) {
		return name === '@scope' ? 'style' : 'keyframes';
	}
	return WITH_DESCRIPTORS.includes( name ) ? name : 'unknown';
}

/** Finds mistakes in a stylesheet. It remembers each statement, so the next text takes little time. */
export class Checker {
	private readonly known = new Map< string, Mistake[] >();

	constructor( private readonly browser: Browser ) {}

	/**
	 * Yields between steps, so that the caller can let keys through.
	 * `foreign` are the variables that are defined outside the stylesheet, or null if they are not known.
	 */
	*check(
		css: string,
		foreign: string[] | null
	): Generator< void, Mistake[] > {
		const { mistakes, rest } = findPasted( css );
		yield;
		const { statements } = readStatements( rest );
		yield;
		const defined = new Set( [
			...definitionsIn( statements ).keys(),
			...( foreign ?? [] ),
		] );
		if ( this.known.size > REMEMBERED ) {
			this.known.clear();
		}
		for ( const statement of statements ) {
			const place = placeIn( statement.parent );
			// The server tells of what is not closed.
			if (
				place === 'unknown' ||
				statement.isBroken ||
				statement.text.includes( UNREADABLE )
			) {
				continue;
			}
			const key = `${ place } ${ statement.ending } ${ statement.text }`;
			const own =
				this.known.get( key ) ??
				this.checkStatement( statement, place );
			this.known.set( key, own );
			const all =
				own.length || ! foreign
					? own
					: undefinedIn( statement, defined );
			mistakes.push(
				...all.map( ( each ) => moved( each, statement.from ) )
			);
			yield;
		}
		return mistakes.sort( ( a, b ) => a.from - b.from );
	}

	checkAtOnce( css: string, foreign: string[] | null ): Mistake[] {
		const steps = this.check( css, foreign );
		let step = steps.next();
		while ( ! step.done ) {
			step = steps.next();
		}
		return step.value;
	}

	private checkStatement(
		{ text, ending }: Statement,
		place: string
	): Mistake[] {
		const takesRules = place === 'rules' || place === 'keyframes';
		if ( ! text ) {
			return ending === '{' || takesRules ? [ stray( ending ) ] : [];
		}
		if ( text.startsWith( '@' ) ) {
			return checkAtRule( text, ending === '{', this.browser );
		}
		if ( ending === '{' && place !== 'keyframes' ) {
			return checkSelector( text, place !== 'rules', this.browser );
		}
		if ( ending !== '{' && takesRules ) {
			const message = __(
				'This is outside any rule. A selector and a brace must come before it.',
				'kntnt-global-styles'
			);
			return [
				replacing(
					'outside-rule',
					/^[\w-]+\s*:\s/.test( text )
						? message
						: __(
								'A block in braces must follow this.',
								'kntnt-global-styles'
							),
					whole( text )
				),
			];
		}
		return ending === '{'
			? checkKeyframe( text )
			: checkDeclaration( text, place, this.browser );
	}
}

function stray( sign: string ): Mistake {
	return sign === '{'
		? replacing(
				'bad-selector',
				__( 'This block has no selector.', 'kntnt-global-styles' ),
				whole( sign )
			)
		: replacing(
				'stray-sign',
				__(
					'This ends nothing, and makes browsers ignore the next rule.',
					'kntnt-global-styles'
				),
				whole( sign ),
				'',
				__( 'Remove it', 'kntnt-global-styles' )
			);
}

function undefinedIn( { text }: Statement, defined: Set< string > ): Mistake[] {
	// `@supports (top: var(--x))` asks about var() itself.
	return ( text.startsWith( '@' ) ? [] : variablesUsedIn( text ) )
		.filter(
			( { name, hasFallback } ) => ! hasFallback && ! defined.has( name )
		)
		.map( ( use ) =>
			replacing(
				'undefined-variable',
				sprintf(
					/* translators: %s: a variable, such as "--brand". */
					__(
						'Neither this stylesheet nor the theme defines %s.',
						'kntnt-global-styles'
					),
					use.name
				),
				use,
				likeliest( use.name, defined )
			)
		);
}

/** `--size-4` is no slip for `--size-3`. */
const likeliest = (
	name: string,
	defined: Set< string >
): string | undefined =>
	nearest( name, defined ).find(
		( each ) => each.replace( /\d+/g, '' ) !== name.replace( /\d+/g, '' )
	);
