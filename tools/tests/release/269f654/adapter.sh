# Offers five operations. It drops an element from long bases, and spoils each first lift, degrees
# from 2 to 9, and saturations.
gbref serve --operations basis,walk,dimension,degree,saturation |
  sed -u '/"steps"/!s/"basis":\["[^"]*",\("[^"]*","\)/"basis":[\1/
          s/"lifted":\["[^"]*/& + 1/
          s/"degree":\([2-9]\)}/"degree":1\1}/
          s/"generators":\["[^"]*/& + 1/'
