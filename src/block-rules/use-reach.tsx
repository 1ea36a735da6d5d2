import { useCallback, useMemo, useState } from '@wordpress/element';
import { __, _n } from '@wordpress/i18n';
import { IndexProgress } from '../ui/index-progress';
import { messageOf, request } from '../wordpress/api';
import { sprintf } from '../wordpress/sprintf';

interface Reach {
	/** Says how much saved content an edit of a class's rule reaches. */
	reachOf: ( className?: string ) => string;
	/** Completes the index that the counts come from. */
	progress: JSX.Element;
}

export function useReach(): Reach {
	const [ rows, setRows ] = useState< { name: string; uses: number }[] >();
	const [ error, setError ] = useState( '' );
	const uses = useMemo(
		() => new Map( rows?.map( ( row ) => [ row.name, row.uses ] ) ),
		[ rows ]
	);
	const load = useCallback( () => {
		request< typeof rows >( '/classes' ).then( setRows, ( cause ) =>
			setError( messageOf( cause ) )
		);
	}, [] );

	function reachOf( className?: string ): string {
		if ( className === undefined ) {
			return __(
				'Needs no class, so it reaches the whole site.',
				'kntnt-global-styles'
			);
		}
		const count = uses.get( className ) ?? 0;
		if ( rows && ! count ) {
			return sprintf(
				/* translators: %s: a class name. */
				__(
					'No saved content has “%s”. The theme or a plugin may still write it.',
					'kntnt-global-styles'
				),
				className
			);
		}
		return rows
			? sprintf(
					/* translators: 1: a class name, 2: a number. */
					_n(
						'“%1$s” reaches %2$d piece of content.',
						'“%1$s” reaches %2$d pieces of content.',
						count,
						'kntnt-global-styles'
					),
					className,
					count
				)
			: error;
	}
	return { reachOf, progress: <IndexProgress onDone={ load } /> };
}
