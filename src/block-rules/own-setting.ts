import { __ } from '@wordpress/i18n';
import {
	blockSettings,
	placesOf,
	type Path,
	type Setting,
} from '../wordpress/block-settings';
import { selectCore } from '../wordpress/stores';
import type { Winner } from './verdicts';
import { isState, membersOf, namesIn, partsIn } from '../css/selector';
import { physicalName } from '../cascade/physical-names';
import { clientIdAround } from '../wordpress/canvas-document';
import { isForElements, isForLayout } from '../wordpress/core-classes';
import type { OwnSetting } from '../wordpress/clear-setting';

/** What it takes to tell where a declaration comes from. */
export type Source = Pick<
	Winner,
	'name' | 'element' | 'rule' | 'isEditorOnly'
>;

/** The classes that a claim's rule asks for. */
export const classesBehind = ( { rule }: Source ): string[] =>
	rule
		? membersOf( rule.selector ).flatMap( ( { classes } ) => classes )
		: [];

/** Where in a block's `style` the settings behind one of its own rules may be, the likeliest first. */
function partsOfStyle( claim: Source ): Path[] {
	const { rule, element } = claim;
	const classes = classesBehind( claim );
	if ( ! rule || ! classes.some( isForElements ) ) {
		return [ [] ];
	}
	const { selector, conditions } = rule;
	const tags = membersOf( selector ).flatMap( ( member ) =>
		namesIn( member, 'tag' )
	);
	const state = partsIn( selector )
		.filter( isState )
		.slice( 0, 1 )
		.map( ( { name } ) => `:${ name }` );
	let devices: Path[] = [ [] ];
	if ( conditions.length ) {
		devices = /< *width/.test( conditions[ 0 ]! )
			? [ [ '@tablet' ] ]
			: [ [ '@mobile' ], [ '@tablet' ] ];
	}
	let elements: Path[] = [ [] ];
	if ( tags.includes( 'a' ) ) {
		elements = [ [ 'elements', 'link' ] ];
	} else if ( classes.includes( 'wp-element-button' ) ) {
		elements = [ [ 'elements', 'button' ] ];
	} else if ( tags.some( ( tag ) => /^h[1-6]$/.test( tag ) ) ) {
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
	const { rule, element } = claim;
	const classes = classesBehind( claim );
	const instance = classes.find(
		( name ) => isForElements( name ) || isForLayout( name )
	);
	const isOfSetting = classes.some(
		( name ) => name.startsWith( 'has-' ) && name !== 'has-global-padding'
	);
	if ( rule && ! instance && ! isOfSetting ) {
		return undefined;
	}
	const clientId = clientIdAround(
		instance ? element.closest( `.${ instance }` ) : element
	);
	const block =
		clientId &&
		selectCore( 'core/block-editor' )?.getBlockAttributes( clientId );
	if ( ! block ) {
		return undefined;
	}
	// A background brings padding along.
	const name = classes.includes( 'has-background' )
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
