/**
 * Gives a new class the looks of another, in a text whose lines end in LF.
 */
import { applyChanges, contains, inserting, type Change } from '../changes';
import { classesOf, type Mention } from '../classes';
import { indentAt } from '../lines';
import { statementsIn, type Sheet, type Statement } from '../sheet';
import { selectorOf } from '../spelling';
import { tokensOf } from '../tokens';
import type { Edit } from './gate';
import { hintAfter, newHint } from './hints';
import { hintsIn } from '../annotations';
import { membersIn, thinning, type ListMember } from './members';
import { appending } from './append';
import { isUnderTerms } from './groups';

/** Lets a new class count wherever another does in a selector that must stay one, as `:not(.a)` must. */
function widening(
	{ text, from }: Statement,
	mention: Mention,
	copy: string
): Change {
	const tokens = tokensOf( text );
	const dot = tokens.findIndex(
		( token ) => from + token.from === mention.from
	);
	const [ before, after ] = [ tokens[ dot - 1 ], tokens[ dot + 2 ] ];
	const list = tokens[ dot ]!.inside;
	const isWholeItem =
		/^(?:is|where|not|has)\($/i.test( list?.text ?? '' ) &&
		( before === list || before?.text === ',' ) &&
		/^[,)]$/.test( after?.text ?? '' );
	const both = `${ text.slice( mention.from - from, mention.to - from ) }, ${ copy }`;
	return { ...mention, insert: isWholeItem ? both : `:is(${ both })` };
}

/**
 * A rule gets a copy, which can then be edited apart. Where a copy would weigh or match
 * otherwise than the original does, the new class joins the original's selector instead.
 */
export function duplicating(
	sheet: Sheet,
	name: string,
	copyName: string
): Edit {
	const { text: css } = sheet;
	const copy = selectorOf( copyName );
	const mentionsOf = ( statement: Statement ): Mention[] =>
		classesOf( statement ).filter( ( each ) => each.name === name );
	const renaming = ( mentions: Mention[] ): Change[] =>
		mentions.map( ( each ) => ( { ...each, insert: copy } ) );

	function canBeCopied( rule: Statement, members: ListMember[] ): boolean {
		const nested = statementsIn( sheet, rule )
			.slice( 1 )
			.filter(
				( each ) => each.kind === 'rule' || each.name === '@scope'
			);
		const others = members.filter( ( { isNeeded } ) => ! isNeeded );
		const staysInside = ( each: Statement ): boolean =>
			membersIn( each, [ name ], true ).every(
				( { isNeeded } ) => isNeeded
			);
		return (
			others.length < members.length &&
			others.every(
				( { isSurelyValid } ) =>
					isSurelyValid && ! nested.length && rule.kind === 'rule'
			) &&
			nested.every( staysInside )
		);
	}

	const changes: Change[] = [];
	const named: Statement[] = [];
	let copied: Statement | undefined;
	for ( const rule of sheet.statements ) {
		const mentions =
			copied && contains( copied, rule ) ? [] : mentionsOf( rule );
		const members = mentions.length
			? membersIn( rule, [ name ], false )
			: [];
		const needed = members.filter( ( { isNeeded } ) => isNeeded );
		if ( canBeCopied( rule, members ) ) {
			copied = rule;
			const dropped = thinning(
				css,
				members,
				( { isNeeded } ) => ! isNeeded
			);
			const kept = statementsIn( sheet, rule )
				.flatMap( mentionsOf )
				.filter(
					( each ) =>
						! dropped.some( ( gap ) => contains( gap, each ) )
				);
			const text = applyChanges(
				css,
				[ ...dropped, ...renaming( kept ) ],
				rule
			);
			changes.push(
				inserting(
					rule.to,
					`\n\n${ indentAt( css, rule.from ) ?? '' }${ text }`
				)
			);
		} else {
			for ( const member of needed ) {
				const own = mentions.filter( ( each ) =>
					contains( member, each )
				);
				changes.push(
					inserting(
						member.to,
						`, ${ applyChanges( css, renaming( own ), member ) }`
					)
				);
			}
		}
		// The bounds of a copied scope are renamed in the copy.
		const isDone = ( mention: Mention ): boolean =>
			( copied === rule && rule.kind !== 'rule' ) ||
			needed.some( ( member ) => contains( member, mention ) );
		changes.push(
			...mentions
				.filter( ( each ) => ! isDone( each ) )
				.map( ( each ) => widening( rule, each, copy ) )
		);
		named.push( ...( mentions.length ? [ rule ] : [] ) );
	}

	// Right after the original's hint, the new one is in the same group.
	const hint = hintsIn( sheet ).findLast( ( each ) => each.name === name );
	const firstCopy = changes.find( ( { insert } ) =>
		insert.startsWith( '\n\n' )
	);
	const own = newHint( copyName, hint?.description ?? '' );
	const at = firstCopy?.from ?? css.length;
	const alone = isUnderTerms( sheet, at )
		? appending( sheet, own ).changes
		: [ inserting( at, `\n\n${ own }` ) ];
	const hinting = hint ? [ hintAfter( hint, own ) ] : alone;
	return {
		changes: [ ...hinting, ...changes ],
		named: [ ...named, ...( hint ? [ hint.holder ] : [] ) ],
	};
}
