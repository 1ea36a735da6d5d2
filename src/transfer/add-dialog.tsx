import { Modal, Notice, Spinner } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { readSheet } from '../css/sheet';
import { publishing, workingText } from '../draft';
import { request } from '../wordpress/api';
import { messageOf } from '../wordpress/message-of';
import { notify } from '../wordpress/notices';
import { AddForm } from './add-form';
import type { Decisions } from './arrival';
import type { CssName } from '../css/needs';
import './transfer.css';

interface Props {
	css: string;
	/** What is to be said of where it came from. */
	notice?: string | null;
	/** Gets the new name of each subject that was given one. */
	onAdded?: ( names: Map< CssName, string > ) => void;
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
	onAdded,
	onClose,
}: Props ): JSX.Element {
	// Undefined while it is being checked.
	const [ error, setError ] = useState< string >();
	const isOpen = useRef( true );
	useEffect( () => {
		check( css ).then(
			() => setError( '' ),
			( cause ) => setError( messageOf( cause ) )
		);
		return () => void ( isOpen.current = false );
	}, [ css ] );

	async function add( text: string, decisions: Decisions ): Promise< void > {
		const before = workingText.css;
		await checkLimits( text );
		if ( isOpen.current && workingText.css === before ) {
			workingText.replace( text );
			const renames = [ ...decisions ].filter(
				( [ , { action } ] ) => action === 'rename'
			);
			onAdded?.(
				new Map(
					renames.map( ( [ subject, { name } ] ) => [
						subject,
						name,
					] )
				)
			);
			notify(
				'success',
				'added',
				__( 'The CSS was added to the draft.', 'kntnt-global-styles' )
			);
			onClose();
		}
	}

	return (
		<Modal
			title={ __( 'Add CSS to the stylesheet', 'kntnt-global-styles' ) }
			size="medium"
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
			{ error === undefined && <Spinner /> }
			{ error === '' && (
				<AddForm css={ css } onAdd={ add } onCancel={ onClose } />
			) }
		</Modal>
	);
}
