"""Which cases each algorithm gets."""

AIM_FOR_DEFAULT = 20000
AIM_FOR_OTHER = 2000
CORPUS_FLAGS = ["--timeout", "3", "--shrink", "0"]

# gbref draws again where a peer declines a case, but for these too few draws would be taken.
FAMILIES = {
    "eliminate": ["--family", "elimination,implicitization"],
    "homogeneous": ["--family", "homogeneous"],
    "homogeneous2": ["--family", "homogeneous"],
    "linear-algebra": ["--family", "homogeneous", "--order", "degrevlex"],
}


def flags_for(name: str, is_default: bool) -> list[str]:
    # The count leaves room for the cases that a peer declines only once it has begun.
    count = (AIM_FOR_DEFAULT if is_default else AIM_FOR_OTHER) * 11 // 10
    # Singular's modular algorithms start a dozen processes for even the smallest ideal.
    seconds = 5 if name.startswith("singular:mod") else 2
    families = FAMILIES.get(name.split(":")[1], [])
    cases = ["--edition", "2", "--count", str(count), *families]
    return [*cases, "--timeout", str(seconds), "--shrink", "0"]
