export * from 'typed-jsonpath/legacy';
