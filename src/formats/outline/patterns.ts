export const ASCII_BRANCH = /^(?:\[INFO\])?[\s|]*[|`+\\]-+ ?[^-+|\s]/;
