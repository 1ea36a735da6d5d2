import { getBlockType } from '@wordpress/blocks';
import type { Attributes, Path } from './block-settings';

/** The supports behind the attributes that core stores presets in, as paths in `style`. */
const PRESET_PATHS: Record< string, Path > = {
	textColor: [ 'color', 'text' ],
	backgroundColor: [ 'color', 'background' ],
	gradient: [ 'color', 'gradient' ],
	borderColor: [ 'border', 'color' ],
	fontSize: [ 'typography', 'fontSize' ],
	fontFamily: [ 'typography', 'fontFamily' ],
};

/** Many supports still have the name that they got as experiments. */
const supportIn = ( supports: unknown, key: string ): unknown =>
	( supports as Attributes | undefined )?.[ key ] ??
	( supports as Attributes | undefined )?.[
		`__experimental${ key.charAt( 0 ).toUpperCase() }${ key.slice( 1 ) }`
	];

/** The feature of a group that a key in `style` needs. */
function featureFor( group: string, key: string ): string {
	if ( group === 'color' && key === 'gradient' ) {
		return 'gradients';
	}
	if ( group === 'background' && key !== 'gradient' ) {
		return 'backgroundImage';
	}
	return key;
}

function declares(
	supports: unknown,
	[ group = '', key = '' ]: Path
): boolean {
	if ( group === 'css' ) {
		return supportIn( supports, 'customCSS' ) !== false;
	}
	if ( group === 'elements' ) {
		const element = /^h[1-6]$/.test( key ) ? 'heading' : key;
		return !! supportIn( supportIn( supports, 'color' ), element );
	}
	const declared = supportIn( supports, group );
	const feature = supportIn( declared, featureFor( group, key ) );
	if ( group === 'color' ) {
		// A block that has colours has these two unless it says otherwise.
		const isOnByDefault = key === 'text' || key === 'background';
		return !! declared && !! ( feature ?? isOnByDefault );
	}
	const isWhole = ! key || /^(?:top|right|bottom|left)$/.test( key );
	return declared === true || !! feature || ( !! declared && isWhole );
}

/**
 * Whether a place in a block's attributes is one that core keeps a setting in.
 * A plugin's block may have an attribute of its own with the same name.
 */
export function isCoreSetting(
	blockName: string,
	[ attribute = '', ...inStyle ]: Path
): boolean {
	const { supports, attributes } = getBlockType( blockName ) ?? {};
	const { type, source } = attributes?.[ attribute ] ?? {};
	if ( attribute === 'style' ) {
		// A state or a breakpoint holds the same settings again.
		const path = inStyle.filter( ( key ) => ! /^[@:]/.test( key ) );
		return type === 'object' && declares( supports, path );
	}
	const path = PRESET_PATHS[ attribute ];
	return (
		type === 'string' && ! source && !! path && declares( supports, path )
	);
}

/** The selector that a block declares in the way from before `selectors`. */
export const olderSelectorOf = ( blockName: string ): string | undefined =>
	getBlockType( blockName )?.supports?.__experimentalSelector;
