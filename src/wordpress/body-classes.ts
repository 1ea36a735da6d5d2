/** The post meta that holds the classes of a post's `<body>`. */
export const BODY_CLASSES = '_kntnt_global_styles_body_classes';
