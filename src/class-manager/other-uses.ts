import { __ } from '@wordpress/i18n';
import { findPrinted } from '../real-page/printed-classes';
import { request } from '../wordpress/api';
import { sprintf } from '../wordpress/sprintf';

/** A sentence if pages may change when a class gets this name, since content, other CSS or a real page has it. */
export async function warningAbout(
	name: string,
	isUsed = false
): Promise< string | undefined > {
	const [ used, { classes } ] = await Promise.all( [
		request< string[] >( '/names-in-use', { names: [ `.${ name }` ] } ),
		findPrinted( [ name ] ),
	] );
	return isUsed || used.length || classes.has( name )
		? sprintf(
				/* translators: %s: a class name. */
				__(
					'The site’s content, its pages or its other CSS have the class “%s” already, so pages may change.',
					'kntnt-global-styles'
				),
				name
			)
		: undefined;
}
