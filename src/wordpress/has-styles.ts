import { hasBlockSupport } from '@wordpress/blocks';
import type { Attributes } from './block-settings';

/** The attributes that core keeps presets in, and the support that each takes. */
const PRESETS = Object.entries( {
	textColor: 'color',
	backgroundColor: 'color',
	gradient: 'color',
	borderColor: '__experimentalBorder',
	fontSize: 'typography',
	fontFamily: 'typography',
} );

/** Whether a block has any of core's settings that become CSS. */
export const hasStyles = (
	blockName: string,
	attributes: Attributes
): boolean =>
	attributes.style instanceof Object ||
	PRESETS.some(
		( [ name, support ] ) =>
			attributes[ name ] &&
			typeof attributes[ name ] === 'string' &&
			hasBlockSupport( blockName, support )
	);
