import { Modal, Notice, Spinner } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { readSheet } from '../css/sheet';
import { publishing, workingText } from '../draft';
import { request } from '../wordpress/api';
import { messageOf } from '../wordpress/message-of';
import { notify } from '../wordpress/notices';
import { AddForm } from './add-form';
import type { Renames, Surroundings } from './arrival';
import { renameIn } from './blocks';
import { remember, survey } from './surroundings';
import './transfer.css';
import { slugsAfter } from './renaming';

const NO_BLOCKS: string[] = [];

interface Props {
	css: string;
	/** What is to be said of where it came from. */
	notice?: string | null;
	/** The blocks that it came with. They get the new names. */
	pasted?: string[];
	/** Whether it is the site's Additional CSS, whose rules apply already. */
	isLive?: boolean;
	onAdded?: () => void;
	onClose: () => void;
}

/** The server refuses what is past the limits of a stylesheet, and stores nothing. */
const checkLimits = ( css: string ): Promise< unknown > =>
	request( '/preview', { css } );

async function check( css: string ): Promise< void > {
	await Promise.all( [ checkLimits( css ), publishing.load() ] );
	const { closers, isInComment, isInStatement } = readSheet( css ).ending;
	if ( closers.length || isInComment || isInStatement ) {
		throw new Error(
			__(
				'This CSS ends in the middle of a rule or comment, which would swallow all that comes after it.',
				'kntnt-global-styles'
			)
		);
	}
}

/** Adds CSS from a paste or a file to the working text. */
export default function AddDialog( {
	css,
	notice,
	pasted = NO_BLOCKS,
	isLive,
	onAdded,
	onClose,
}: Props ): JSX.Element {
	const [ error, setError ] = useState< string >();
	const [ surroundings, setSurroundings ] = useState< Surroundings >();
	const isOpen = useRef( true );
	useEffect( () => {
		check( css )
			.then( () => ( isLive ? { isLive } : survey( css, pasted, true ) ) )
			.then( setSurroundings, ( cause ) =>
				setError( messageOf( cause ) )
			);
		return () => void ( isOpen.current = false );
	}, [ css, pasted, isLive ] );

	async function add( text: string, renames: Renames ): Promise< void > {
		const before = workingText.css;
		await checkLimits( text );
		if ( isOpen.current && workingText.css === before ) {
			workingText.replace( text );
			remember( renames );
			renameIn(
				pasted,
				renames,
				slugsAfter( readSheet( css ), renames )
			);
			onAdded?.();
			if ( isLive ) {
				notify(
					'info',
					'additional-css',
					__(
						'The original Additional CSS is still active. Remove it once you have published.',
						'kntnt-global-styles'
					)
				);
			}
			notify(
				'success',
				'added',
				text === before
					? __(
							'The pasted blocks have got the site’s names.',
							'kntnt-global-styles'
						)
					: __(
							'The CSS was added to the draft.',
							'kntnt-global-styles'
						)
			);
			onClose();
		}
	}

	return (
		<Modal
			title={ __( 'Add CSS to the stylesheet', 'kntnt-global-styles' ) }
			size="large"
			onRequestClose={ onClose }
		>
			{ ( error || notice ) && (
				<Notice
					status={ error ? 'error' : 'warning' }
					isDismissible={ false }
				>
					{ error || notice }
				</Notice>
			) }
			{ ! error && ! surroundings && (
				<p role="status">
					{ __(
						'Looking for its names on this site…',
						'kntnt-global-styles'
					) }
					<Spinner />
				</p>
			) }
			{ surroundings && (
				<AddForm
					css={ css }
					surroundings={ surroundings }
					pasted={ pasted }
					onAdd={ add }
					onCancel={ onClose }
				/>
			) }
		</Modal>
	);
}
