name: gbref
description: Test Gröbner basis software against an exact reference, and shrink what it gets wrong
inputs:
  command:
    description: The shell command that starts your adapter
    required: true
  arguments:
    description: More arguments of gbref test. Quotation marks group words, and nothing is expanded
    default: --family all --count 1000
  out:
    description: The folder for the reports and the findings
    default: gbref-results
  before:
    description: The folder of an earlier run. The summary then says what is fixed and what is broken
    default: ''
outputs:
  program:
    description: The path of gbref, for later steps
    value: ${{ steps.place.outputs.folder }}/bin/gbref
runs:
  using: composite
  # Inputs reach the scripts only through the environment, so that none is read as code.
  steps:
    - name: Name this build of gbref
      id: place
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        source=$(find CMakeLists.txt cmake fixtures include oracle ref tools -type f ! -name '*.pyc' -print0 |
          LC_ALL=C sort -z | xargs -0 sha256sum)
        key=gbref-$({ echo "$source"; uname -m; cat /etc/os-release; } | sha256sum | cut -c 1-32)
        printf 'key=%s\nfolder=%s\n' "$key" "$RUNNER_TEMP/$key" >>"$GITHUB_OUTPUT"
    - uses: actions/cache/restore@v6
      id: cache
      with:
        key: ${{ steps.place.outputs.key }}
        path: ${{ steps.place.outputs.folder }}
    - name: Build gbref
      if: steps.cache.outputs.cache-hit != 'true'
      shell: bash
      env:
        FOLDER: ${{ steps.place.outputs.folder }}
      run: |
        [[ ! -d $FOLDER ]] || exit 0
        (source "$GITHUB_ACTION_PATH/tools/setup.sh" && need build action)
        "$GITHUB_ACTION_PATH/tools/run" --version
        stage=$(mktemp -d "$FOLDER-XXXXXX")
        python3 -B "$GITHUB_ACTION_PATH/tools/python/bundle.py" "$GITHUB_ACTION_PATH/build" "$stage/gbref"
        mv "$stage/gbref" "$FOLDER"
    # Saved now and not at the end of the job, which a finding would prevent.
    - uses: actions/cache/save@v6
      if: steps.cache.outputs.cache-hit != 'true'
      with:
        key: ${{ steps.place.outputs.key }}
        path: ${{ steps.place.outputs.folder }}
    - name: Run gbref test
      shell: bash
      env:
        GBREF: ${{ steps.place.outputs.folder }}/bin/gbref
        COMMAND: ${{ inputs.command }}
        ARGUMENTS: ${{ inputs.arguments }}
        OUT: ${{ inputs.out }}
        BEFORE: ${{ inputs.before }}
      run: |
        log=$(mktemp "$RUNNER_TEMP/gbref-XXXXXX")
        status=0
        # xargs splits words as a shell does, but expands nothing.
        if xargs -r printf '%s\0' <<<"$ARGUMENTS" >"$log.words" 2>"$log"; then
          mapfile -d '' words <"$log.words"
          "$GBREF" test --command "$COMMAND" --out "$OUT" "${words[@]}" >"$log" 2>&1 || status=$?
        else
          status=2
        fi
        # The comparison comes first, since it is short. The test alone decides the status.
        if [[ -n $BEFORE && $status != 2 ]]; then
          { echo 'Compared with the earlier run:'; "$GBREF" diff -- "$BEFORE" "$OUT" || true; echo; } >"$log.diff" 2>&1
          cat "$log" >>"$log.diff"
          mv "$log.diff" "$log"
        fi
        # What an adapter prints must be neither a command to the runner nor Markdown.
        token=$(od -An -N16 -tx1 /dev/urandom | tr -d ' ')
        printf '::stop-commands::%s\n' "$token"
        cat "$log"
        printf '\n::%s::\n' "$token"
        outcome=('passed' 'failed' 'could not run' 'gave up')
        {
          printf '## gbref %s\n\n' "${outcome[status]:-ended with status $status}"
          # A summary holds 1 MiB, and indenting makes a text at most five times as long.
          head -c 200000 "$log" | tr '\r' '\n' | sed 's/^/    /'
          (($(wc -c <"$log") <= 200000)) || printf '\n\nThe rest is in the log of this step.\n'
          echo
        } >>"$GITHUB_STEP_SUMMARY"
        exit "$status"
