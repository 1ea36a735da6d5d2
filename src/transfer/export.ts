import { downloadBlob } from '@wordpress/blob';
import { select } from '@wordpress/data';
import { store } from '../store';
import { fileUrl } from '../store/file-url';
import { pack } from './pack';

/** Downloads some classes of the working text, with all that they need. */
export const exportClasses = ( names: string[] ): void =>
	downloadBlob(
		'kntnt-global-styles-classes.css',
		pack(
			select( store ).getText() ?? '',
			names.map( ( name ) => `.${ name }` ),
			fileUrl()
		) || '\n',
		'text/css'
	);
