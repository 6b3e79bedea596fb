using Parquet.Meta;

namespace Ogive.Tables.Streaming.Columnar;

/// <summary>What stands before each page of a Parquet column: numbered fields in Thrift's compact protocol.</summary>
internal sealed class PageHeader
{
    private const int Deepest = 8;

    /// <summary>
    /// The numbers and truth values, by the field that holds their struct (0 at the top) and their own.
    /// </summary>
    private readonly Dictionary<(int Parent, int Field), long> fields = [];

    public PageHeader(ByteCursor bytes) => ReadStruct(bytes, parent: 0, depth: 0);

    private enum FieldType
    {
        Stop,
        True,
        False,
        Byte,
        Short,
        Int,
        Long,
        Double,
        Binary,
        Struct = 12,
    }

    public PageType Type => (PageType)fields[(0, 1)];

    public int Size => checked((int)fields[(0, 2)]);

    public int StoredSize => checked((int)fields[(0, 3)]);

    /// <summary>The number of values, missing ones included.</summary>
    public int Count => checked((int)fields[(Details, 1)]);

    public Encoding Encoding => (Encoding)fields[(Details, IsVersion2 ? 4 : 2)];

    public bool IsVersion2 => Type == PageType.DATA_PAGE_V2;

    /// <summary>
    /// In version 2, the bytes that say which values are missing come first, and are never compressed.
    /// </summary>
    public int LevelBytes => IsVersion2 ? checked((int)fields[(Details, 5)]) : 0;

    public bool IsCompressed => !IsVersion2 || fields.GetValueOrDefault((Details, 7), 1) == 1;

    private int Details =>
        Type switch
        {
            PageType.DATA_PAGE => 5,
            PageType.DICTIONARY_PAGE => 7,
            _ => 8,
        };

    private void ReadStruct(ByteCursor bytes, int parent, int depth)
    {
        var field = 0;
        while (bytes.Byte() is var head && (FieldType)(head & 0xf) is var type and not FieldType.Stop)
        {
            field = head >> 4 is var step and > 0 ? field + step : (int)bytes.Signed();
            switch (type)
            {
                case FieldType.True or FieldType.False:
                    fields[(parent, field)] = type == FieldType.True ? 1 : 0;
                    break;
                case FieldType.Short or FieldType.Int or FieldType.Long:
                    fields[(parent, field)] = bytes.Signed();
                    break;
                case FieldType.Byte or FieldType.Double:
                    bytes.Take(type == FieldType.Byte ? 1 : sizeof(double));
                    break;
                case FieldType.Binary:
                    bytes.Take(checked((int)bytes.Unsigned()));
                    break;
                case FieldType.Struct when depth < Deepest:
                    ReadStruct(bytes, depth == 0 ? field : -1, depth + 1);
                    break;
                default:
                    throw new InvalidDataException("page header");
            }
        }
    }
}
