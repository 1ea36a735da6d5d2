import { Button } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { createInterpolateElement } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { clearSetting } from '../wordpress/clear-setting';
import { sprintf } from '../wordpress/sprintf';
import { canRestyle } from '../wordpress/update-blocks';
import type { Verdict } from './cards';
import { culpritOf } from './culprit';

export interface VerdictProps {
	additionalCss: string;
	onGoTo: ( position: number ) => void;
}

function Reason( {
	verdict: { winner, isWhole },
	additionalCss,
	onGoTo,
}: VerdictProps & { verdict: Verdict } ): JSX.Element {
	const ours = winner.inText;
	const culprit = ours ? undefined : culpritOf( winner, additionalCss );
	const clientId = culprit?.setting?.clientId;
	const mayClear = useSelect(
		( select ) => !! clientId && canRestyle( clientId, select ),
		[ clientId ]
	);
	const setting = mayClear ? culprit?.setting : undefined;
	const by = ours ? (
		<Button
			variant="link"
			onClick={ () => onGoTo( ours.declaration.from ) }
		>
			<bdi dir="ltr">{ ours.rule.prelude }</bdi>
		</Button>
	) : (
		<>{ culprit?.name }</>
	);
	const sentence = isWhole
		? /* translators: <by /> is a rule, or a phrase such as "the theme". */
			__( 'Overridden by <by />', 'kntnt-global-styles' )
		: /* translators: <by /> is a rule, or a phrase such as "the theme". */
			__( 'Partly overridden by <by />', 'kntnt-global-styles' );
	return (
		<>
			{ createInterpolateElement( sentence, { by } ) }{ ' ' }
			{ winner.isEditorOnly &&
				__(
					'(only in the editor, not on the site)',
					'kntnt-global-styles'
				) }
			{ setting && (
				<Button
					variant="link"
					aria-label={ sprintf(
						/* translators: %s: a control in the block's inspector, such as "Padding". */
						__( 'Clear the setting “%s”', 'kntnt-global-styles' ),
						setting.label
					) }
					onClick={ ( {
						currentTarget,
					}: React.MouseEvent< HTMLElement > ) => {
						// This button is about to go.
						currentTarget
							.closest< HTMLElement >(
								'.kntnt-global-styles-rule'
							)
							?.focus();
						clearSetting( setting );
					} }
				>
					{ __( 'Clear the setting', 'kntnt-global-styles' ) }
				</Button>
			) }
		</>
	);
}

/** A row keeps its identity when one above it goes, or the button that has the focus would clear another setting. */
function keyOf( verdicts: Verdict[], index: number ): string {
	const { property } = verdicts[ index ]!;
	const earlier = verdicts
		.slice( 0, index )
		.filter( ( each ) => each.property === property );
	return `${ property } ${ earlier.length }`;
}

/** Why each declaration that is struck through loses. */
export function VerdictList( {
	verdicts,
	...props
}: VerdictProps & { verdicts: Verdict[] } ): JSX.Element | null {
	if ( ! verdicts.length ) {
		return null;
	}
	return (
		<ul className="kntnt-global-styles-rule__verdicts">
			{ verdicts.map( ( verdict, index ) => (
				<li key={ keyOf( verdicts, index ) }>
					<code dir="ltr">{ verdict.property }</code>{ ' ' }
					<Reason verdict={ verdict } { ...props } />
				</li>
			) ) }
		</ul>
	);
}
