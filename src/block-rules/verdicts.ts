/**
 * Tells how a declaration of ours fares. What beats it on the site tells more than what beats it in the editor alone, so the site is asked first.
 */
import { siteCascadeIn } from '../canvas/site-cascade/registry';
import { winnerAmong, type Cascade, type Claim } from '../cascade/cascade';
import { isInherited, longhandsOf } from '../cascade/longhands';
import type { Hit } from '../cascade/matcher';
import { physicalName } from '../cascade/physical-names';
import type { Range } from '../css/changes';

export type Winner = Claim & {
	/** Whether it wins in the editor, and not on the site. */
	isEditorOnly?: boolean;
};

export interface Loss {
	/** False if some of the declaration still has an effect. */
	isWhole: boolean;
	winner: Winner;
}

export interface Judges {
	onSite: Cascade;
	inCanvas: () => Cascade;
}

/** What beats a declaration among some claims, if it is among them and is beaten. */
function winnerOver( declaration: Range, claims: Claim[] ): Claim | undefined {
	const own = claims.find(
		( { inText } ) => inText?.declaration === declaration
	);
	const winner = winnerAmong( claims );
	if ( ! own || own === claims[ 0 ] || own === winner ) {
		return undefined;
	}
	// If the value comes from further down, `revert-layer` has passed over the declaration.
	return winner && claims.indexOf( winner ) < claims.indexOf( own )
		? winner
		: claims[ 0 ];
}

/** A copy is what makes the canvas follow the site, and so is no rival. */
const isCopy = ( { rule, element }: Claim ): boolean =>
	!! rule &&
	!! siteCascadeIn( element.ownerDocument )?.isCopies(
		rule.css.parentStyleSheet!
	);

function fateOn(
	{ element, member }: Hit,
	declaration: Range,
	text: string,
	judges: Judges
): Loss | undefined {
	let winner: Winner | undefined;
	let isWhole = true;
	for ( const { name, value } of longhandsOf( text ) ) {
		const claimsIn = ( cascade: Cascade ): Claim[] =>
			cascade
				.claimsOn( element, member.pseudo )
				.get( physicalName( name, element ) ) ?? [];
		const rivals = claimsIn( judges.onSite );
		const inEditor = (): Winner | undefined => {
			const best = winnerOver(
				declaration,
				claimsIn( judges.inCanvas() )
			);
			const isNoRival =
				! best ||
				isCopy( best ) ||
				( !! value && best.value === value );
			return isNoRival ? undefined : { ...best, isEditorOnly: true };
		};
		const best = winnerOver( declaration, rivals ) ?? inEditor();
		winner ??= best;
		// `background: red` also resets the image, which matters only if something sets one.
		const isIdleReset =
			value === 'initial' &&
			! isInherited( name ) &&
			rivals.every( ( rival ) => rival.value === value );
		isWhole &&= !! best || isIdleReset;
	}
	return winner && { winner, isWhole };
}

/** What beats a declaration of `css` on the elements that its rule hits, if anything does on all of them. */
export function lossOf(
	css: string,
	declaration: Range,
	hits: Hit[],
	judges: Judges
): Loss | undefined {
	const text = css.slice( declaration.from, declaration.to );
	const fates = hits.map( ( hit ) =>
		fateOn( hit, declaration, text, judges )
	);
	return fates.every( Boolean ) && fates[ 0 ]
		? {
				winner: fates[ 0 ].winner,
				isWhole: fates.every( ( fate ) => fate?.isWhole ),
			}
		: undefined;
}
