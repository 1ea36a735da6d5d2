import { Button } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { rulesOf } from '../canvas/canvas-classes';
import { longhandsIn } from '../cascade/longhands';
import { physicalName } from '../cascade/physical-names';
import {
	blockSettings,
	placesOf,
	type Attributes,
} from '../wordpress/block-settings';
import { blockElement } from '../wordpress/canvas-document';
import { clearSetting, type OwnSetting } from '../wordpress/clear-setting';
import { sprintf } from '../wordpress/sprintf';
import { selectCore } from '../wordpress/stores';
import { canRestyle } from '../wordpress/update-blocks';

/** The block's settings that set what some of its classes do. A setting wins over any rule that is not important. */
function settingsAgainst(
	clientId: string,
	attributes: Attributes,
	chosen: string[]
): OwnSetting[] {
	const element = blockElement( clientId );
	const properties = ( element ? chosen : [] )
		.flatMap( rulesOf )
		.flatMap( ( { style } ) => ( style ? longhandsIn( style ) : [] ) )
		.filter( ( { isImportant } ) => ! isImportant )
		.map( ( { name } ) => physicalName( name, element! ) );
	return blockSettings()
		.filter( ( { sets } ) =>
			properties.some( ( name ) => sets.test( name ) )
		)
		.map( ( setting ) => ( {
			clientId,
			label: setting.label,
			places: placesOf( setting, attributes ),
		} ) )
		.filter( ( { places } ) => places.length );
}

/** Tells why a choice does not show as it should, and offers to clear the cause. */
export function Overridden( {
	clientId,
	chosen,
}: {
	clientId: string;
	chosen: string[];
} ): JSX.Element {
	const { attributes, mayClear } = useSelect(
		( select ) => ( {
			attributes: selectCore(
				'core/block-editor',
				select
			)?.getBlockAttributes( clientId ),
			mayClear: canRestyle( clientId, select ),
		} ),
		[ clientId ]
	);
	const settings = attributes
		? settingsAgainst( clientId, attributes, chosen )
		: [];
	return (
		<div
			role="status"
			tabIndex={ -1 }
			className="kntnt-global-styles-overridden"
		>
			{ settings.map( ( setting ) => (
				<p key={ setting.label }>
					{ sprintf(
						/* translators: %s: a control in the block's inspector, such as "Padding". */
						__(
							'The block’s own setting “%s” overrides what is chosen.',
							'kntnt-global-styles'
						),
						setting.label
					) }{ ' ' }
					{ mayClear && (
						<Button
							variant="link"
							aria-label={ sprintf(
								/* translators: %s: a control in the block's inspector, such as "Padding". */
								__(
									'Clear the setting “%s”',
									'kntnt-global-styles'
								),
								setting.label
							) }
							onClick={ ( {
								currentTarget,
							}: React.MouseEvent< HTMLElement > ) => {
								// This button is about to go.
								currentTarget
									.closest< HTMLElement >( '[role="status"]' )
									?.focus();
								clearSetting( setting );
							} }
						>
							{ __( 'Clear the setting', 'kntnt-global-styles' ) }
						</Button>
					) }
				</p>
			) ) }
		</div>
	);
}
