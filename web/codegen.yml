# Types for every graphql(`…`) in src, checked against the server's schema.
schema:
  - ../schema.graphqls
  - ../graph/schema/*.graphqls
documents:
  - src/**/*.{ts,tsx}
  - "!src/gql/**"
generates:
  src/gql/:
    preset: client
    presetConfig:
      fragmentMasking: false
    config:
      useTypeImports: true
      enumsAsTypes: true
      strictScalars: true
      scalars:
        ID: string
        Time: string
        JSON: unknown
        PreferenceValue: boolean | string[]
        Upload: File
        _Any: unknown
