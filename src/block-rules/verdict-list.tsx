import { Button } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { createInterpolateElement } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { clearing } from '../wordpress/block-settings';
import { notify } from '../wordpress/notices';
import { sprintf } from '../wordpress/sprintf';
import { selectCore } from '../wordpress/stores';
import { canRestyle, updateBlocks } from '../wordpress/update-blocks';
import type { Verdict } from './cards';
import { culpritOf } from './culprit';
import type { OwnSetting } from './own-setting';

export interface VerdictProps {
	additionalCss: string;
	onGoTo: ( position: number ) => void;
}

function clear( { clientId, places, label }: OwnSetting ): void {
	const block =
		selectCore( 'core/block-editor' )?.getBlockAttributes( clientId ) ?? {};
	updateBlocks( { [ clientId ]: clearing( block, places ) } );
	notify(
		'success',
		'cleared',
		sprintf(
			/* translators: %s: a control in the block's inspector, such as "Padding". */
			__( '“%s” is cleared on the block.', 'kntnt-global-styles' ),
			label
		)
	);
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
						clear( setting );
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
