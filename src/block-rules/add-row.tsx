import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { matches } from '../cascade/matcher';
import type { Variant } from '../css/edits/add-rule';
import { rulesNaming, type Outline } from '../css/outline';
import { membersOf } from '../css/selector';
import { selectorOf } from '../css/spelling';
import { AddMenu } from './add-menu';
import type { Breakpoint } from './breakpoints';
import type { Subject } from './inspect';

const MOST_BASES = 3;

/** The selectors of a class's rules that a state or a breakpoint can be added to. The class by itself is `undefined`, and comes first. */
function basesOf(
	outline: Outline,
	name: string,
	{ element }: Subject
): ( string | undefined )[] {
	const own = selectorOf( name );
	const plain = rulesNaming( outline, name )
		.flatMap( ( { selector } ) => membersOf( selector ) )
		.filter(
			( member ) =>
				member.classes.includes( name ) &&
				! member.pseudo &&
				member.element === member.anyState
		)
		// A nested rule has its parent's selector in `:is()`.
		.map( ( member ) =>
			member.element.replace( /^:is\(([^(),]*)\)/, '$1' )
		);
	const others = plain.filter(
		( each ) =>
			each.replaceAll( own, '' ) &&
			( matches( element, each ) ||
				matches( element, `:has(${ each }), :has(:is(${ each }))` ) )
	);
	const isAlone =
		! others.length ||
		plain.some( ( each ) => ! each.replaceAll( own, '' ) );
	return [ ...( isAlone ? [ undefined ] : [] ), ...new Set( others ) ].slice(
		0,
		MOST_BASES
	);
}

interface Props {
	subject: Subject;
	outline: Outline;
	isBlock: boolean;
	hasRule: ( name: string ) => boolean;
	describeUses: ( name: string ) => string;
	getBreakpoints: () => Breakpoint[];
	onStart: ( name?: string ) => void;
	onAdd: ( name: string, variant: Variant ) => void;
}

/** For each of a subject's classes, the way to start its first rule or to add to those that it has. */
export function AddRow( {
	subject,
	outline,
	isBlock,
	hasRule,
	describeUses,
	getBreakpoints,
	onStart,
	onAdd,
}: Props ): JSX.Element {
	function renderMenus( name: string ): JSX.Element[] {
		const bases = hasRule( name )
			? basesOf( outline, name, subject )
			: [ undefined ];
		return bases.map( ( base, index ) => (
			<AddMenu
				key={ index }
				name={ index ? base! : name }
				hasRule={ hasRule( name ) }
				getBreakpoints={ getBreakpoints }
				onAdd={ ( variant ) =>
					hasRule( name )
						? onAdd( name, { ...variant, base } )
						: onStart( name )
				}
			/>
		) );
	}
	return (
		<div className="kntnt-global-styles-row kntnt-global-styles-inspector__classes">
			{ subject.classes.map( ( name ) => (
				<span key={ name }>
					{ renderMenus( name ) }
					<small>{ describeUses( name ) }</small>
				</span>
			) ) }
			{ ! isBlock && ! subject.classes.length && (
				<Button
					size="small"
					variant="tertiary"
					onClick={ () => onStart() }
				>
					{ __( 'Start a rule', 'kntnt-global-styles' ) }
				</Button>
			) }
		</div>
	);
}
