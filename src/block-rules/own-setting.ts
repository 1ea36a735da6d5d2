import { __ } from '@wordpress/i18n';
import {
	blockSettings,
	placesOf,
	type Path,
	type Setting,
} from '../wordpress/block-settings';
import { selectCore } from '../wordpress/stores';
import type { Claim } from './cascade';
import { physicalName } from '../cascade/physical-names';
import { clientIdAround } from '../wordpress/canvas-document';

/** What it takes to tell where a declaration comes from. */
export type Source = Pick<
	Claim,
	'name' | 'element' | 'theirs' | 'isEditorOnly'
>;

export interface OwnSetting {
	clientId: string;
	label: string;
	places: Path[];
}

/** The class that WordPress gives one block for its link colours, states and layout. */
const INSTANCE_CLASS = /\.wp-(?:elements|container)-[\w-]+/;

/** Where in a block's `style` the settings behind one of its own rules may be, the likeliest first. */
function partsOfStyle( { theirs, element }: Source ): Path[] {
	if ( ! theirs?.selector.includes( '.wp-elements-' ) ) {
		return [ [] ];
	}
	const { selector, conditions } = theirs;
	const state =
		/:(?:hover|focus-visible|focus|active)/.exec( selector ) ?? [];
	let devices: Path[] = [ [] ];
	if ( conditions.length ) {
		devices = /< *width/.test( conditions[ 0 ]! )
			? [ [ '@tablet' ] ]
			: [ [ '@mobile' ], [ '@tablet' ] ];
	}
	let elements: Path[] = [ [] ];
	if ( selector.includes( ' a:where' ) ) {
		elements = [ [ 'elements', 'link' ] ];
	} else if ( selector.includes( '.wp-element-button' ) ) {
		elements = [ [ 'elements', 'button' ] ];
	} else if ( / h[1-6]\b/.test( selector ) ) {
		elements = [
			[ 'elements', element.localName ],
			[ 'elements', 'heading' ],
		];
	}
	return devices.flatMap( ( device ) =>
		elements.map( ( each ) => [ ...device, ...each, ...state ] )
	);
}

/** The setting of a block that a winning declaration comes from, if it does. */
export function settingBehind( claim: Source ): OwnSetting | undefined {
	const { theirs, element } = claim;
	const selector = theirs?.selector ?? '';
	const instance = INSTANCE_CLASS.exec( selector )?.[ 0 ];
	if (
		theirs &&
		! instance &&
		! /\.has-(?!global-padding)/.test( selector )
	) {
		return undefined;
	}
	const clientId = clientIdAround( element.closest( instance ?? '*' ) );
	const block =
		clientId &&
		selectCore( 'core/block-editor' )?.getBlockAttributes( clientId );
	if ( ! block ) {
		return undefined;
	}
	// A background brings padding along.
	const name = /\.has-background(?![\w-])/.test( selector )
		? 'background-color'
		: physicalName( claim.name, element );
	const found = ( setting: Setting ): OwnSetting[] =>
		partsOfStyle( claim ).map( ( under ) => ( {
			clientId,
			label: under.includes( 'link' )
				? __( 'Link color', 'kntnt-global-styles' )
				: setting.label,
			places: placesOf( setting, block, under ),
		} ) );
	return blockSettings()
		.filter( ( { sets } ) => sets.test( name ) )
		.flatMap( found )
		.find( ( { places } ) => places.length );
}
